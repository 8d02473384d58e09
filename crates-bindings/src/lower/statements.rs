//! The program and its statements.

use super::*;

lower_plainly! {
    BlockStatement => BLOCK_STATEMENT { BODY: body }
    Directive => EXPRESSION_STATEMENT { EXPRESSION: expression }
    ExpressionStatement => EXPRESSION_STATEMENT { EXPRESSION: expression }
    EmptyStatement => EMPTY_STATEMENT {}
    DebuggerStatement => DEBUGGER_STATEMENT {}
    VariableDeclaration => VARIABLE_DECLARATION [kind, declare: DECLARE] { DECLARATIONS: declarators }

    IfStatement => IF_STATEMENT { TEST: test, CONSEQUENT: consequent, ALTERNATE: alternate }
    SwitchStatement => SWITCH_STATEMENT { DISCRIMINANT: discriminant, CASES: cases }
    SwitchCase => SWITCH_CASE { TEST: test, CONSEQUENT: consequent }
    TryStatement => TRY_STATEMENT { BLOCK: block, HANDLER: handler, FINALIZER: finalizer }
    WithStatement => WITH_STATEMENT { OBJECT: object, BODY: body }
    LabeledStatement => LABELED_STATEMENT { LABEL: label, BODY: body }

    ForStatement => FOR_STATEMENT { INIT: init, TEST: test, UPDATE: update, BODY: body }
    ForInStatement => FOR_IN_STATEMENT { LEFT: left, RIGHT: right, BODY: body }
    ForOfStatement => FOR_OF_STATEMENT [r#await: AWAIT] { LEFT: left, RIGHT: right, BODY: body }
    WhileStatement => WHILE_STATEMENT { TEST: test, BODY: body }
    DoWhileStatement => DO_WHILE_STATEMENT { BODY: body, TEST: test }

    BreakStatement => BREAK_STATEMENT { LABEL: label }
    ContinueStatement => CONTINUE_STATEMENT { LABEL: label }
    ReturnStatement => RETURN_STATEMENT { ARGUMENT: argument }
    ThrowStatement => THROW_STATEMENT { ARGUMENT: argument }
}

impl Lower for Program {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.open(kind::PROGRAM, role, 0, Span::new(0, to.ast.source().len() as u32));
        children!(to, self, BODY: directives, BODY: body);
        to.close();
    }
}

impl Lower for Hashbang {
    /// It is a comment, and the tree has none.
    fn lower(self, _: &mut Lowering, _: u8) {}
}

impl Lower for VariableDeclarator {
    fn lower(self, to: &mut Lowering, role: u8) {
        let ast = to.ast;
        to.open(kind::VARIABLE_DECLARATOR, role, when(self.definite(ast), flag::DEFINITE), self.span(ast));
        to.annotated(role::ID, self.id(ast), self.type_annotation(ast));
        children!(to, self, INIT: init);
        to.close();
    }
}

impl Lower for CatchClause {
    fn lower(self, to: &mut Lowering, role: u8) {
        to.open(kind::CATCH_CLAUSE, role, 0, self.span(to.ast));
        if let Some(param) = self.param(to.ast) {
            to.annotated(role::PARAM, param, self.type_annotation(to.ast));
        }
        children!(to, self, BODY: body);
        to.close();
    }
}
