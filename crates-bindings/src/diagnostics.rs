//! Decides which of SWC's diagnostics refuse a file.

use swc_next_ecma_ast::{Diagnostic, Severity};
use swc_next_ecma_parser::ParseReturn;

/// The starts of messages about code that typescript-estree accepts, and for which SWC still builds the whole tree.
const TOLERATED: &[&str] = &["'return' statement is only valid"];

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
