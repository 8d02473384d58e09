//! Names, literals and expressions.

use super::*;

lower_plainly! {
    IdentifierReference => IDENTIFIER {}
    IdentifierName => IDENTIFIER {}
    BindingIdentifier => IDENTIFIER {}
    LabelIdentifier => IDENTIFIER {}
    PrivateIdentifier => PRIVATE_IDENTIFIER {}
    Super => SUPER {}
    ThisExpression => THIS_EXPRESSION {}
    MetaProperty => META_PROPERTY { META: meta, PROPERTY: property }

    ArrayExpression => ARRAY_EXPRESSION { ELEMENTS: elements }
    ObjectExpression => OBJECT_EXPRESSION { PROPERTIES: properties }
    ObjectProperty => PROPERTY [kind, computed: COMPUTED, method: METHOD, shorthand: SHORTHAND] {
        KEY: key, VALUE: value
    }
    SpreadElement => SPREAD_ELEMENT { ARGUMENT: argument }

    AssignmentExpression => ASSIGNMENT_EXPRESSION [operator] { LEFT: left, RIGHT: right }
    BinaryExpression => BINARY_EXPRESSION [operator] { LEFT: left, RIGHT: right }
    LogicalExpression => LOGICAL_EXPRESSION [operator] { LEFT: left, RIGHT: right }
    UnaryExpression => UNARY_EXPRESSION [operator] { ARGUMENT: argument }
    UpdateExpression => UPDATE_EXPRESSION [operator, prefix: PREFIX] { ARGUMENT: argument }
    ConditionalExpression => CONDITIONAL_EXPRESSION { TEST: test, CONSEQUENT: consequent, ALTERNATE: alternate }
    SequenceExpression => SEQUENCE_EXPRESSION { EXPRESSIONS: expressions }
    AwaitExpression => AWAIT_EXPRESSION { ARGUMENT: argument }
    YieldExpression => YIELD_EXPRESSION [delegate: DELEGATE] { ARGUMENT: argument }

    MemberExpression => MEMBER_EXPRESSION [computed: COMPUTED, optional: OPTIONAL] {
        OBJECT: object, PROPERTY: property
    }
    CallExpression => CALL_EXPRESSION [optional: OPTIONAL] {
        CALLEE: callee, TYPE_ARGUMENTS: type_arguments, ARGUMENTS: arguments
    }
    NewExpression => NEW_EXPRESSION { CALLEE: callee, TYPE_ARGUMENTS: type_arguments, ARGUMENTS: arguments }
    ImportExpression => IMPORT_EXPRESSION { SOURCE: source, OPTIONS: options }
    TaggedTemplateExpression => TAGGED_TEMPLATE_EXPRESSION { TAG: tag, TYPE_ARGUMENTS: type_arguments, QUASI: quasi }

    TsAsExpression => TS_AS_EXPRESSION { EXPRESSION: expression, TYPE_ANNOTATION: type_annotation }
    TsSatisfiesExpression => TS_SATISFIES_EXPRESSION { EXPRESSION: expression, TYPE_ANNOTATION: type_annotation }
    TsTypeAssertion => TS_TYPE_ASSERTION { TYPE_ANNOTATION: type_annotation, EXPRESSION: expression }
    TsNonNullExpression => TS_NON_NULL_EXPRESSION { EXPRESSION: expression }
    TsInstantiationExpression => TS_INSTANTIATION_EXPRESSION { EXPRESSION: expression, TYPE_ARGUMENTS: type_arguments }
}

macro_rules! lower_literals {
    ($($node:ident => $kind:ident),+) => {$(
        impl Lower for $node {
            fn lower(self, to: &mut Lowering, role: u8) {
                to.leaf(kind::LITERAL, role, literal_kind::$kind, self.span(to.ast));
            }
        }
    )+};
}

lower_literals! {
    StringLiteral => STRING, NumericLiteral => NUMBER, BooleanLiteral => BOOLEAN, NullLiteral => NULL,
    RegExpLiteral => REGEX, BigIntLiteral => BIGINT
}

impl Lower for ParenthesizedExpression {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.unwrapped(role, self.span(to.ast), self.expression(to.ast));
    }
}

impl Lower for ChainExpression {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let Some(instantiation) = self.expression(ast).as_ts_instantiation_expression(ast) else {
            return to.chain(role, self.expression(ast));
        };
        // The chain ends before the type arguments of `a?.b<T>`.
        to.open(kind::TS_INSTANTIATION_EXPRESSION, role, 0, self.span(ast));
        to.chain(role::EXPRESSION, instantiation.expression(ast));
        children!(to, instantiation, TYPE_ARGUMENTS: type_arguments);
        to.close();
    }
}

impl Lower for TemplateLiteral {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.open(kind::TEMPLATE_LITERAL, role, 0, self.span(to.ast));
        to.template_parts(self.quasis(to.ast), role::EXPRESSIONS, self.expressions(to.ast));
        to.close();
    }
}

impl Lower for TemplateElement {
    fn lower(self, to: &mut Lowering, role: u8) {
        // The range takes in the delimiters, which SWC leaves out.
        let (Span { start, end }, tail) = (self.span(to.ast), self.tail(to.ast));
        let span = Span::new(start - 1, end + if tail { 1 } else { 2 });
        to.leaf(kind::TEMPLATE_ELEMENT, role, when(tail, flag::TAIL), span);
    }
}

impl Lowering<'_> {
    fn chain(&mut self, role: u8, expression: Expr) {
        self.open(kind::CHAIN_EXPRESSION, role, 0, expression.span(self.ast));
        self.add(role::EXPRESSION, expression);
        self.close();
    }

    /// Adds a template's texts and what stands between them, in turns.
    pub(super) fn template_parts<T: AstNode>(
        &mut self,
        texts: SubRange<TemplateElement>,
        role: u8,
        parts: SubRange<T>,
    ) {
        for index in 0..texts.len() {
            self.add(role::QUASIS, texts.get_node(self.ast, index));
            self.add(role, parts.get_node(self.ast, index));
        }
    }
}
