//! SWC counts bytes of UTF-8; the tree counts units of UTF-16.

const BLOCK: usize = u32::BITS as usize;

struct Block {
    /// The units before this block.
    before: u32,
    /// A bit for each byte that counts as a unit: a character's first, and the second of a four-byte character.
    units: u32,
}

pub struct Utf16Offsets {
    blocks: Vec<Block>,
}

impl Utf16Offsets {
    pub fn new(source: &str) -> Self {
        let mut blocks = Vec::with_capacity(source.len() / BLOCK + 2);
        let mut before = 0;
        let mut previous = 0;
        for bytes in source.as_bytes().chunks(BLOCK) {
            let mut units = u32::MAX >> (BLOCK - bytes.len());
            if !bytes.is_ascii() {
                for (bit, &byte) in bytes.iter().enumerate() {
                    units ^= u32::from(byte & 0xC0 == 0x80 && previous < 0xF0) << bit;
                    previous = byte;
                }
            }
            blocks.push(Block { before, units });
            before += units.count_ones();
        }
        // The end of the text is an offset too.
        blocks.push(Block { before, units: 0 });
        Self { blocks }
    }

    pub fn at(&self, byte_offset: u32) -> u32 {
        let block = &self.blocks[byte_offset as usize / BLOCK];
        block.before + (block.units & ((1 << (byte_offset as usize % BLOCK)) - 1)).count_ones()
    }
}
