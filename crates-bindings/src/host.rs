//! The one call out to JavaScript.

/// Why a file gets no tree. `compact-parser.ts` has the same numbers.
#[repr(u32)]
pub enum Refusal {
    Syntax = 0,
    /// The tree is too deep.
    Depth = 1,
    /// The parser has recursed or backtracked too much. It does not tell where it stands, so this has no offset.
    Budget = 2,
    Memory = 3,
}

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    #[link_name = "refuse"]
    fn throw_refusal(refusal: Refusal, offset: u32, message: *const u8, length: usize) -> !;
}

/// Ends the call: the host throws through all of our frames. `offset` counts UTF-16 units.
#[cold]
pub fn refuse(refusal: Refusal, offset: u32, message: &str) -> ! {
    // SAFETY: the host only reads the message. No destructor matters, as the next file resets the heap.
    unsafe { throw_refusal(refusal, offset, message.as_ptr(), message.len()) }
}
