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

/// Bytes of the stack in linear memory. The engine's own stack cannot be seen from here, but it grows in step.
const STACK: usize = 192 * 1024;
/// A text that is read once has at most one token per byte.
const TOKENS_PER_BYTE: usize = 4;
const SPARE_TOKENS: usize = 1 << 21;
/// The budget is checked once in this many tokens.
const PERIOD: usize = 64;

static TOKENS_LEFT: AtomicUsize = AtomicUsize::new(0);
static STACK_TOP: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone)]
pub struct Budget(());

impl Budget {
    pub fn start(source_length: usize) -> Self {
        // A whole number of periods, so that a text and its prefixes are checked at the same tokens.
        TOKENS_LEFT.store((source_length * TOKENS_PER_BYTE + SPARE_TOKENS).next_multiple_of(PERIOD), Relaxed);
        STACK_TOP.store(stack_position(), Relaxed);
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
    if TOKENS_LEFT.load(Relaxed) == 0 {
        host::refuse(Refusal::Backtracking, 0, "");
    }
    // The stack grows downwards.
    if stack_position() + STACK < STACK_TOP.load(Relaxed) {
        host::refuse(Refusal::Stack, 0, "");
    }
}

#[inline(never)]
fn stack_position() -> usize {
    let marker = 0u8;
    black_box(&raw const marker) as usize
}
