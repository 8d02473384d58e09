//! Classes and their members.

use super::*;

lower_plainly! {
    ClassBody => CLASS_BODY { BODY: body }
    StaticBlock => STATIC_BLOCK { BODY: body }
    Decorator => DECORATOR { EXPRESSION: expression }
    TsClassImplements => TS_CLASS_IMPLEMENTS { EXPRESSION: expression, TYPE_ARGUMENTS: type_arguments }
}

impl Lower for Class {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let kind = match self.class_type(ast) {
            ClassType::ClassDeclaration => kind::CLASS_DECLARATION,
            ClassType::ClassExpression => kind::CLASS_EXPRESSION,
        };
        let flags = when(self.r#abstract(ast), flag::ABSTRACT) | when(self.declare(ast), flag::DECLARE);
        to.open(kind, role, flags, self.span(ast));
        children!(to, self, DECORATORS: decorators, ID: id, TYPE_PARAMETERS: type_parameters, SUPER_CLASS: super_class);
        children!(to, self, SUPER_TYPE_ARGUMENTS: super_type_arguments, IMPLEMENTS: implements, BODY: body);
        to.close();
    }
}

/// The flags that methods and properties share.
macro_rules! member_flags {
    ($member:expr, $ast:expr) => {
        $member.accessibility($ast).flags()
            | when($member.computed($ast), flag::COMPUTED)
            | when($member.r#static($ast), flag::STATIC)
            | when($member.optional($ast), flag::OPTIONAL)
            | when($member.r#override($ast), flag::OVERRIDE)
    };
}

macro_rules! lower_methods {
    ($($node:ident),+) => {$(
        impl Lower for $node {
            fn lower(self, to: &mut Lowering, role: u8) {
                let ast = to.ast;
                let kind =
                    if self.r#abstract(ast) { kind::TS_ABSTRACT_METHOD_DEFINITION } else { kind::METHOD_DEFINITION };
                to.open(kind, role, member_flags!(self, ast) | self.kind(ast).flags(), self.span(ast));
                children!(to, self, DECORATORS: decorators, KEY: key, VALUE: value);
                to.close();
            }
        }
    )+};
}

lower_methods!(MethodDefinition, TsMethodDefinition);

impl Lower for PropertyDefinition {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        let kind = match (self.r#abstract(ast), self.accessor(ast)) {
            (false, false) => kind::PROPERTY_DEFINITION,
            (false, true) => kind::ACCESSOR_PROPERTY,
            (true, false) => kind::TS_ABSTRACT_PROPERTY_DEFINITION,
            (true, true) => kind::TS_ABSTRACT_ACCESSOR_PROPERTY,
        };
        let flags = member_flags!(self, ast)
            | when(self.declare(ast), flag::DECLARE)
            | when(self.definite(ast), flag::DEFINITE)
            | when(self.readonly(ast), flag::READONLY);
        to.open(kind, role, flags, self.span(ast));
        children!(to, self, DECORATORS: decorators, KEY: key, TYPE_ANNOTATION: type_annotation, VALUE: value);
        to.close();
    }
}
