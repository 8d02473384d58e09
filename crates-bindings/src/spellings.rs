//! The distinct spellings of a file, and the table in which the host looks them up.

use crate::schema::layout::INDEX_BITS;

/// Most words are no longer than this, and are compared in one step.
const SHORT: usize = 16;

const MASKS: [u128; SHORT + 1] = {
    let mut masks = [u128::MAX; SHORT + 1];
    let mut length = 0;
    while length < SHORT {
        masks[length] = (1 << (8 * length)) - 1;
        length += 1;
    }
    masks
};

struct Spelling<'a> {
    /// Its first bytes, padded with zeros.
    head: u128,
    word: &'a [u8],
    first: u32,
    last: u32,
}

pub struct Spellings<'a> {
    /// True only where all are.
    pub is_ascii: bool,
    all: Vec<Spelling<'a>>,
    /// Places in `all`, from 1.
    slots: Vec<u32>,
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; SHORT] {
    std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0))
}

#[inline(always)]
fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(29) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// The host's hash, of UTF-16 units: of four of them, or with `whole` of all.
#[inline(always)]
fn host_hash<Unit: Copy + Into<u32>>(units: &[Unit], whole: bool) -> u32 {
    let Some(&last) = units.last() else { return 0 };
    let length = units.len();
    let step = |hash: u32, unit: Unit| (hash ^ unit.into()).wrapping_mul(0x0100_0193);
    let start = if whole { units.iter().copied().fold(0, step) } else { length as u32 * 256 };
    step(step(step(step(start, units[0]), units[length >> 2]), units[length >> 1]), last).wrapping_mul(0x9E37_79B1)
}

#[cold]
fn host_hash_of_wide(word: &[u8], whole: bool) -> u32 {
    host_hash(&String::from_utf8_lossy(word).encode_utf16().collect::<Vec<_>>(), whole)
}

impl<'a> Spellings<'a> {
    pub fn new(most: usize, is_ascii: bool) -> Self {
        Self { is_ascii, all: Vec::with_capacity(most / 2), slots: vec![0; (2 * most).next_power_of_two()] }
    }

    /// Notes that the record spells the start of `text`. Returns the first record spelled so, and the latest before this.
    #[inline(always)]
    pub fn add(&mut self, text: &'a [u8], length: usize, index: u32) -> (u32, u32) {
        let word = &text[..length];
        let bytes = text.first_chunk().copied().unwrap_or_else(|| padded(word));
        let head = u128::from_le_bytes(bytes) & MASKS[word.len().min(SHORT)];
        let mut hash = mix(mix(word.len() as u64, head as u64), (head >> 64) as u64);
        if word.len() > SHORT {
            let (_, chunks) = word[SHORT - 7..].as_rchunks();
            hash = chunks.iter().fold(hash, |hash, &chunk| mix(hash, u64::from_le_bytes(chunk)));
        }
        let mut slot = (hash >> 36) as usize;
        loop {
            slot &= self.slots.len() - 1;
            let Some(known) = self.all.get_mut((self.slots[slot] as usize).wrapping_sub(1)) else {
                self.all.push(Spelling { head, word, first: index, last: index });
                self.slots[slot] = self.all.len() as u32;
                return (index, index);
            };
            if (known.head == head) & (known.word.len() == word.len()) && (word.len() <= SHORT || known.word == word) {
                return (known.first, std::mem::replace(&mut known.last, index));
            }
            slot += 1;
        }
    }

    pub fn append_table(&self, words: &mut Vec<u32>, whole: bool) {
        let (at, size) = (words.len(), (2 * self.all.len()).next_power_of_two());
        words.resize(at + size, 0);
        let table = &mut words[at..];
        for &Spelling { word, first, .. } in &self.all {
            let hash =
                if self.is_ascii || word.is_ascii() { host_hash(word, whole) } else { host_hash_of_wide(word, whole) };
            let mut slot = (hash >> 8) as usize & (size - 1);
            while table[slot] != 0 {
                slot = (slot + 1) & (size - 1);
            }
            table[slot] = hash >> INDEX_BITS << INDEX_BITS | first;
        }
    }
}
