//! Decides which of SWC's diagnostics refuse a file.

use swc_next_ecma_ast::{Diagnostic, Severity};
use swc_next_ecma_parser::ParseReturn;

/// The starts of messages about code that typescript-estree, espree or Babel accepts, and for which SWC still builds
/// the whole tree.
const TOLERATED: &[&str] = &[
    // Where `return`, `await`, `yield` and `new.target` may stand.
    "'return' statement is only valid",
    "'new.target' is only valid",
    "Await expressions are only allowed",
    "'await' cannot be used as",
    "'for await' is only valid in",
    "'await using' is only valid",
    "A yield expression is only allowed",
    "'yield' is reserved",
    // Statements and declarations.
    "Legacy comments cannot",
    "Lexical declaration cannot appear",
    "Class declarations are not allowed",
    "Async functions can only",
    "Generators can only",
    "'const' declarations",
    "Destructuring declaration",
    "'for (async of ...)'",
    "Decorators cannot appear both",
    // Functions, classes and patterns.
    "Classes can't have a private field",
    "Constructor can't have get/set",
    "Getter must have",
    "Setter must have",
    "Setter parameter cannot",
    "A rest parameter cannot have a trailing comma",
    "Rest element cannot have a trailing comma",
    "A line terminator is not allowed before '=>'",
    // Expressions.
    "JSX attribute value cannot be an empty",
    "JSX expressions must be parenthesized",
    "Dynamic import cannot be used as the target",
    "An unparenthesized `as`",
    // TypeScript.
    "A parameter initializer is only allowed",
    "A 'set' accessor cannot have a return type",
    "An index signature must have",
    "'in' modifier must precede",
];

pub fn first_error<'a>(parsed: &'a ParseReturn) -> Option<&'a Diagnostic<'static>> {
    let ParseReturn { ast, diagnostics, .. } = parsed;
    let is_error = |diagnostic: &&Diagnostic| {
        diagnostic.severity == Severity::Error && !TOLERATED.iter().any(|start| diagnostic.message.starts_with(start))
    };
    // A parser that gives up leaves an empty program, which must not pass for the file's tree.
    let program = ast.root_program();
    let gave_up = program.body(ast).is_empty() && program.directives(ast).is_empty();
    diagnostics.iter().find(is_error).or(diagnostics.last().filter(|_| gave_up))
}
