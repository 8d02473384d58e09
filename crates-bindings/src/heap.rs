//! The allocator: a bump pointer that starts after the source text and is reset for each file.

use std::{
    alloc::{GlobalAlloc, Layout},
    arch::wasm32::{memory_grow, memory_size},
    cell::Cell,
    ptr,
};

use crate::host::{self, Refusal};

const PAGE: usize = 65536;
/// Growing detaches the host's views and is slow, so memory grows by at least this many pages.
const GROWTH: usize = 32;
/// Sizes and addresses are multiples of this.
const GRAIN: usize = 16;
/// Blocks of fewer grains are reused, because backtracking makes and drops diagnostics by the million.
const SMALL: usize = 32;

struct Heap {
    next: Cell<usize>,
    /// By size in grains, the address of a free block or 0. A free block starts with the address of the next.
    free: [Cell<usize>; SMALL],
}

// SAFETY: the module has one thread.
unsafe impl Sync for Heap {}

#[global_allocator]
static HEAP: Heap = Heap { next: Cell::new(0), free: [const { Cell::new(0) }; SMALL] };

unsafe extern "C" {
    /// The linker puts this after the stack and the static data.
    static mut __heap_base: u8;
}

/// Frees everything, and returns the address of the first `kept` bytes, which stay as they are.
pub fn reset(kept: usize) -> *mut u8 {
    HEAP.free.iter().for_each(|list| list.set(0));
    HEAP.next.set(&raw mut __heap_base as usize);
    HEAP.bump(kept, GRAIN)
}

impl Heap {
    fn bump(&self, size: usize, align: usize) -> *mut u8 {
        let start = self.next.get().next_multiple_of(align.max(GRAIN));
        // Neither memory nor a layout exceeds 2 GB, so the sum fits.
        let end = start + size.next_multiple_of(GRAIN);
        let missing = end.div_ceil(PAGE).saturating_sub(memory_size(0));
        if missing > 0 && memory_grow(0, missing.max(GROWTH)) == usize::MAX {
            host::refuse(Refusal::Memory, 0, "");
        }
        self.next.set(end);
        start as *mut u8
    }

    fn free_list(&self, layout: Layout) -> Option<&Cell<usize>> {
        self.free.get(layout.size().div_ceil(GRAIN)).filter(|_| layout.align() <= GRAIN)
    }
}

// SAFETY: a block is fresh memory, or a freed block of the same size, which is aligned and has room for an address.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match self.free_list(layout) {
            Some(list) if list.get() != 0 => list.replace(unsafe { *(list.get() as *const usize) }) as *mut u8,
            _ => self.bump(layout.size(), layout.align()),
        }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if let Some(list) = self.free_list(layout) {
            unsafe { *block.cast() = list.replace(block as usize) };
        }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if block as usize + layout.size().next_multiple_of(GRAIN) == self.next.get() {
            self.next.set(block as usize);
            return self.bump(size, layout.align());
        }
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            ptr::copy_nonoverlapping(block, moved, layout.size().min(size));
            self.dealloc(block, layout);
            moved
        }
    }
}
