//! Turns SWC's AST into records, in the kinds, fields and ranges of typescript-estree.
//!
//! Each kind of SWC node has one small function, reached through a table. So a level of the tree costs little stack,
//! and the engine compiles only the functions that the files need.

/// Implements `Lower` for nodes that become one record with the same range:
/// `SwcNode => KIND [flags] { ROLE: field, … }`, with the fields in source order.
/// A flag is a boolean field with its bit, as in `computed: COMPUTED`, or a field of a type that implements `Flags`.
macro_rules! lower_plainly {
    ($($node:ident => $kind:ident $([$($flag:ident $(: $bit:ident)?),+])? { $($role:ident: $field:ident),* })+) => {$(
        impl Lower for $node {
            fn lower(self, to: &mut Lowering, role: u8) {
                let flags = 0 $($(| lower_plainly!(@flag self.$flag(to.ast) $(, $bit)?))+)?;
                lower_plainly!(@record to, (kind::$kind, role, flags, self.span(to.ast)), self $(, $role: $field)*);
            }
        }
    )+};
    (@flag $value:expr) => { Flags::flags($value) };
    (@flag $value:expr, $bit:ident) => { when($value, flag::$bit) };
    (@record $to:ident, ($($head:expr),+), $node:expr) => { $to.leaf($($head),+) };
    (@record $to:ident, ($($head:expr),+), $node:expr $(, $role:ident: $field:ident)+) => {{
        $to.open($($head),+);
        children!($to, $node, $($role: $field),+);
        $to.close();
    }};
}

/// Adds fields of a node as children of the open record: `children!(to, node, ROLE: field, …)`.
macro_rules! children {
    ($to:ident, $node:expr, $($role:ident: $field:ident),+) => {
        $($to.add(role::$role, $node.$field($to.ast));)+
    };
}

mod classes;
mod dispatch;
mod expressions;
mod flags;
mod functions;
mod jsx;
mod modules;
mod patterns;
mod statements;
mod type_declarations;
mod types;

use swc_next_ecma_ast::*;

use self::flags::{Flags, when};
use crate::{
    host::{self, Refusal},
    offsets::Utf16Offsets,
    records::Records,
    schema::*,
};

/// How many links of a chain weigh as much as one level of nesting; see `MAX_DEPTH` in limits.ts.
const LEVEL: u32 = 3;

/// What a record in this role adds to the depth.
fn weight(role: u8) -> u32 {
    static WEIGHTS: [u8; 256] = {
        let mut weights = [LEVEL as u8; 256];
        weights[role::LEFT as usize] = 1;
        weights[role::OBJECT as usize] = 1;
        weights[role::CALLEE as usize] = 1;
        weights[role::ALTERNATE as usize] = 1;
        weights
    };
    WEIGHTS[usize::from(role)].into()
}

pub fn lower(ast: &Ast, max_depth: u32) -> Records {
    let mut to = Lowering { ast, records: Records::with_capacity(ast.node_count()), depth_left: max_depth };
    to.add(role::ROOT, ast.root_program());
    to.records
}

trait Lower: AstNode + Copy {
    /// Adds the node's records, of which the outermost fills `role` in the open record.
    fn lower(self, to: &mut Lowering, role: u8);
}

struct Lowering<'a> {
    ast: &'a Ast<'a>,
    records: Records,
    depth_left: u32,
}

impl Lowering<'_> {
    #[inline(always)]
    fn add<Shape>(&mut self, role: u8, field: impl Field<Shape>) {
        field.add_to(self, role);
    }

    #[inline(never)]
    fn leaf(&mut self, kind: u8, role: u8, flags: u16, span: Span) {
        self.records.leaf(kind, role, flags, span);
    }

    #[inline(never)]
    fn open(&mut self, kind: u8, role: u8, flags: u16, span: Span) {
        self.descend(weight(role), span);
        self.records.open(kind, role, flags, span);
    }

    #[inline(never)]
    fn close(&mut self) {
        self.depth_left += weight(self.records.close());
    }

    /// Adds what stands in a wrapper that has no record, such as parentheses. The parser's stack paid for it too.
    fn unwrapped(&mut self, role: u8, wrapper: Span, inner: impl AstNode) {
        self.descend(LEVEL, wrapper);
        self.add(role, inner);
        self.depth_left += LEVEL;
    }

    #[inline(always)]
    fn descend(&mut self, weight: u32, span: Span) {
        self.depth_left = self.depth_left.checked_sub(weight).unwrap_or_else(|| self.refuse_depth(span.start));
    }

    #[cold]
    fn refuse_depth(&self, offset: u32) -> ! {
        host::refuse(Refusal::Depth, Utf16Offsets::new(self.ast.source()).at(offset), "")
    }
}

/// What a field of an SWC node can hold. `Shape` only keeps the implementations apart.
trait Field<Shape> {
    fn add_to(self, to: &mut Lowering, role: u8);
}

struct One;
struct Optional;
struct List;
struct ListWithHoles;

impl<T: AstNode> Field<One> for T {
    #[inline(always)]
    fn add_to(self, to: &mut Lowering, role: u8) {
        dispatch::lower(self.node_id(), to, role);
    }
}

impl<T: AstNode> Field<Optional> for Option<T> {
    #[inline(always)]
    fn add_to(self, to: &mut Lowering, role: u8) {
        if let Some(node) = self {
            to.add(role, node);
        }
    }
}

impl<T: AstNode> Field<List> for SubRange<T> {
    #[inline(always)]
    fn add_to(self, to: &mut Lowering, role: u8) {
        for item in self.iter() {
            to.add(role, to.ast.get_node_in_sub_range(item));
        }
    }
}

impl<T: AstNode> Field<ListWithHoles> for SubRange<Option<T>> {
    #[inline(always)]
    fn add_to(self, to: &mut Lowering, role: u8) {
        for item in self.iter() {
            match to.ast.get_node_in_sub_range(item) {
                Some(node) => to.add(role, node),
                None => {
                    // A hole is empty, and stands where it keeps the starts of the records in order.
                    let start = to.records.last_start();
                    to.leaf(kind::HOLE, role, 0, Span::new(start, start));
                }
            }
        }
    }
}
