//! Bounds the parser's recursion and backtracking, for which SWC has no options.
//!
//! The lexer asks its configuration at every token whether to keep it, and that question serves as a clock. Both
//! measures depend on the text and this build alone, so the verdict is the same on every thread and engine.

use std::{
    hint::black_box,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use swc_next_ecma_parser::ParserConfig;

use crate::host::{self, Refusal};

/// A text that is read once has at most one token per byte.
const TOKENS_PER_BYTE: usize = 4;
const SPARE_TOKENS: usize = 1 << 20;
/// The budget is checked once in this many tokens.
const PERIOD: usize = 64;

static TOKENS_LEFT: AtomicUsize = AtomicUsize::new(0);
/// The lowest address that the stack, which grows downwards, may reach.
static STACK_END: AtomicUsize = AtomicUsize::new(0);

/// Allows this many bytes of the stack in linear memory, from the caller's frame on.
pub fn limit_stack(bytes: usize) {
    STACK_END.store(stack_position().saturating_sub(bytes), Relaxed);
}

#[derive(Clone)]
pub struct Budget(());

impl Budget {
    pub fn start(source_length: usize) -> Self {
        // A whole number of periods, so that a text and its prefixes are checked at the same tokens.
        TOKENS_LEFT.store((source_length * TOKENS_PER_BYTE + SPARE_TOKENS).next_multiple_of(PERIOD), Relaxed);
        Self(())
    }
}

impl ParserConfig for Budget {
    #[inline(always)]
    fn tokens(&self) -> bool {
        let left = TOKENS_LEFT.load(Relaxed) - 1;
        TOKENS_LEFT.store(left, Relaxed);
        if left.is_multiple_of(PERIOD) {
            check();
        }
        false
    }
}

#[cold]
#[inline(never)]
fn check() {
    if TOKENS_LEFT.load(Relaxed) == 0 || stack_position() < STACK_END.load(Relaxed) {
        host::refuse(Refusal::Budget, 0, "");
    }
}

#[inline(never)]
fn stack_position() -> usize {
    let marker = 0u8;
    black_box(&raw const marker) as usize
}
