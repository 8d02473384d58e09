//! Source text in, compact tree out. `src/syntax/compact-parser.ts` is the other side of this interface.
//!
//! The host calls `reserve`, writes UTF-8 at the address that it gets, and calls `parse`. Nothing outlives the next
//! `reserve`, so a call may be abandoned at any point.

mod budget;
mod diagnostics;
mod escapes;
mod export_from;
mod heap;
mod host;
mod links;
mod lower;
mod offsets;
mod records;
mod schema;
mod spellings;

use swc_next_allocator::Allocator;
use swc_next_ecma_ast::{Lang, SourceType};
use swc_next_ecma_parser::{CommentMode, Options, ParseReturn, Parser};

use crate::{budget::Budget, host::Refusal, offsets::Utf16Offsets};

/// Makes room for `capacity` bytes of source text, and returns their address.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(capacity: usize) -> *mut u8 {
    heap::reset(capacity)
}

/// Returns the address of the tree's words, which the number of its links and those follow. Or it leaves through `host::refuse`.
///
/// # Safety
///
/// The first `length` bytes at the address that `reserve` gave must be valid UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn parse(length: usize, dialect: u32, max_depth: u32, max_stack: usize) -> *const u32 {
    // SAFETY: the caller vouches for the bytes, and the heap starts after them.
    let source = unsafe { str::from_utf8_unchecked(std::slice::from_raw_parts(heap::reset(length), length)) };
    let lang = match dialect {
        0 => Lang::Jsx,
        1 => Lang::Ts,
        2 => Lang::Tsx,
        _ => Lang::Dts,
    };
    budget::limit_stack(max_stack);
    let allocator = Allocator::new();
    let mut parsed = parse_text(&allocator, source, lang);
    if diagnostics::first_error(&parsed).is_some() {
        parsed = match lang {
            Lang::Jsx => parse_with_export_from(&allocator, source).unwrap_or(parsed),
            // Declaration files are seldom checked, and some hold function bodies.
            Lang::Dts => parse_text(&allocator, source, Lang::Ts),
            _ => parsed,
        };
    }
    if let Some(error) = diagnostics::first_error(&parsed) {
        host::refuse(Refusal::Syntax, Utf16Offsets::new(source).at(error.span.start), &error.message);
    }
    let mut records = lower::lower(&parsed.ast, max_depth);
    let is_ascii = source.is_ascii();
    records.link(source, is_ascii);
    if !is_ascii {
        let offsets = Utf16Offsets::new(source);
        records.map_offsets(|offset| offsets.at(offset));
    }
    records.finish().as_ptr()
}

#[inline(never)]
fn parse_text<'a>(allocator: &'a Allocator, source: &'a str, lang: Lang) -> ParseReturn<'a> {
    let options = Options {
        source_type: SourceType::Unambiguous,
        lang,
        // The lowering steps over them, which saves the parser a pass.
        preserve_parens: true,
        comments: CommentMode::None,
    };
    Parser::init(allocator, source, options, Budget::start(source.len())).parse()
}

#[cold]
fn parse_with_export_from<'a>(allocator: &'a Allocator, source: &str) -> Option<ParseReturn<'a>> {
    let parse_rewritten = |rewrites: &[_]| {
        (!rewrites.is_empty()).then(|| parse_text(allocator, export_from::apply(source, rewrites).leak(), Lang::Jsx))
    };
    let mut rewrites = export_from::find(source);
    let found = rewrites.len();
    let parsed = parse_rewritten(&rewrites)?;
    if diagnostics::first_error(&parsed).is_none() {
        export_from::keep_statements(&mut rewrites, &parsed.ast);
    }
    if rewrites.len() == found { Some(parsed) } else { parse_rewritten(&rewrites) }
}
