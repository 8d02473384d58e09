//! Functions and their parameters.

use super::{patterns::Trimmings, *};

lower_plainly! {
    ArrowFunctionExpression => ARROW_FUNCTION_EXPRESSION [r#async: ASYNC] {
        TYPE_PARAMETERS: type_parameters, PARAMS: params, RETURN_TYPE: return_type, BODY: body
    }
    FunctionBody => BLOCK_STATEMENT { BODY: directives, BODY: body }
    TsThisParameter => IDENTIFIER { TYPE_ANNOTATION: type_annotation }
    TsParameterProperty => TS_PARAMETER_PROPERTY [accessibility, r#override: OVERRIDE, readonly: READONLY] {
        DECORATORS: decorators, PARAMETER: parameter
    }
}

impl Lower for Function {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let kind = match self.function_type(ast) {
            FunctionType::FunctionDeclaration => kind::FUNCTION_DECLARATION,
            FunctionType::FunctionExpression => kind::FUNCTION_EXPRESSION,
        };
        let flags = when(self.r#async(ast), flag::ASYNC) | when(self.generator(ast), flag::GENERATOR);
        to.open(kind, role, flags, self.span(ast));
        children!(to, self, ID: id, TYPE_PARAMETERS: type_parameters, PARAMS: this_param, PARAMS: params);
        children!(to, self, RETURN_TYPE: return_type, BODY: body);
        to.close();
    }
}

impl Lower for TsFunction {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let kind =
            if role == role::VALUE { kind::TS_EMPTY_BODY_FUNCTION_EXPRESSION } else { kind::TS_DECLARE_FUNCTION };
        let flags = when(self.r#async(ast), flag::ASYNC)
            | when(self.generator(ast), flag::GENERATOR)
            | when(self.declare(ast), flag::DECLARE);
        to.open(kind, role, flags, self.span(ast));
        children!(to, self, ID: id, TYPE_PARAMETERS: type_parameters, PARAMS: this_param, PARAMS: params);
        children!(to, self, RETURN_TYPE: return_type);
        to.close();
    }
}

impl Lower for FormalParameters {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.add(role, self.items(to.ast));
        to.add(role, self.rest(to.ast));
    }
}

impl Lower for FormalParameter {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let pattern = BindingPattern::from(self.pattern(ast));
        let (decorators, optional, annotation) = (self.decorators(ast), self.optional(ast), self.type_annotation(ast));
        let end = match annotation {
            Some(annotation) => annotation.span(ast).end,
            None if optional => after_question_mark(ast.source(), pattern.span(ast).end),
            None => pattern.span(ast).end,
        };
        let Some(initializer) = self.initializer(ast) else {
            return to.trimmed(role, pattern, Trimmings { decorators, optional, annotation, end });
        };
        to.open(kind::ASSIGNMENT_PATTERN, role, 0, Span::new(pattern.span(ast).start, self.span(ast).end));
        to.add(role::DECORATORS, decorators);
        to.trimmed(role::LEFT, pattern, Trimmings { decorators: SubRange::empty(), optional, annotation, end });
        to.add(role::RIGHT, initializer);
        to.close();
    }
}

impl Lower for FormalParameterRest {
    fn lower(self, to: &mut Lowering, role: u8) {
        // Unlike any other parameter's, the range takes in the decorators.
        let ast = to.ast;
        let start = self.decorators(ast).get_node(ast, 0).map_or(self.span(ast), |first| first.span(ast)).start;
        to.open(kind::REST_ELEMENT, role, 0, Span::new(start, self.span(ast).end));
        children!(to, self, DECORATORS: decorators, ARGUMENT: argument, TYPE_ANNOTATION: type_annotation);
        to.close();
    }
}

/// The end of the `?` that follows `offset`, with only space and comments between them.
#[cold]
fn after_question_mark(source: &str, offset: u32) -> u32 {
    let mut rest = &source.as_bytes()[offset as usize..];
    let mut comment_end: &[u8] = b"";
    while let [byte, after @ ..] = rest {
        rest = match (comment_end, byte, after) {
            (b"", b'?', _) => return (source.len() - after.len()) as u32,
            (b"", b'/', [second, inside @ ..]) => {
                comment_end = if *second == b'*' { b"*/" } else { b"\n" };
                inside
            }
            (b"*/", b'*', [b'/', outside @ ..])
            | (b"\n", b'\n' | b'\r', outside)
            | (b"\n", 0xE2, [0x80, 0xA8 | 0xA9, outside @ ..]) => {
                comment_end = b"";
                outside
            }
            _ => after,
        };
    }
    offset
}
