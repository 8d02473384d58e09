//! Writes the words that `src/syntax/layout.ts` describes.

use swc_next_ecma_ast::Span;

use crate::{links, schema::layout::*};

const NO_PARENT: u32 = u32::MAX;

pub struct Records {
    words: Vec<u32>,
    count: u32,
    /// The innermost record that is not closed yet.
    open: u32,
}

impl Records {
    pub fn with_capacity(records: usize) -> Self {
        // With room for the links and for most tables of spellings.
        let mut words = Vec::with_capacity(HEADER_WORDS + 1 + LINK_KINDS + records * (RECORD_WORDS + LINK_WORDS + 1));
        words.resize(HEADER_WORDS, 0);
        Self { words, count: 0, open: NO_PARENT }
    }

    /// Adds a record without children.
    #[inline(always)]
    pub fn leaf(&mut self, kind: u8, role: u8, flags: u16, span: Span) {
        let mut record = [0; RECORD_WORDS];
        record[HEAD] = u32::from(kind) | u32::from(role) << 8 | u32::from(flags) << 16;
        record[START] = span.start;
        record[END] = span.end;
        record[PARENT] = self.open;
        self.count += 1;
        record[AFTER] = self.count;
        self.words.extend_from_slice(&record);
    }

    /// Adds a record that is the parent of all those added until `close`.
    #[inline(always)]
    pub fn open(&mut self, kind: u8, role: u8, flags: u16, span: Span) {
        self.leaf(kind, role, flags, span);
        self.open = self.count - 1;
    }

    /// Returns the role of the record that it closes.
    #[inline(always)]
    pub fn close(&mut self) -> u8 {
        let at = HEADER_WORDS + self.open as usize * RECORD_WORDS;
        self.words[at + AFTER] = self.count;
        self.open = self.words[at + PARENT];
        (self.words[at + HEAD] >> 8) as u8
    }

    /// The start of the record that was added last.
    pub fn last_start(&self) -> u32 {
        self.words[self.words.len() - RECORD_WORDS + START]
    }

    /// The offsets must still count bytes, and no record may be added afterwards.
    pub fn link(&mut self, source: &str, is_ascii: bool) {
        links::append(&mut self.words, source.as_bytes(), is_ascii);
    }

    pub fn map_offsets(&mut self, map: impl Fn(u32) -> u32) {
        for record in self.words[HEADER_WORDS..].chunks_exact_mut(RECORD_WORDS).take(self.count as usize) {
            record[START] = map(record[START]);
            record[END] = map(record[END]);
        }
    }

    /// The words, which last until the heap is reset.
    pub fn finish(mut self) -> &'static [u32] {
        self.words[HEADER_COUNT] = self.count;
        self.words.leak()
    }
}
