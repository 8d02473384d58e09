//! Links the records of each kind and of each spelling, as `src/syntax/layout.ts` describes.

use crate::schema::{flag, kind, layout::*, literal_kind};

/// A name or string that its bytes do not spell, because of an escape.
struct Escaped;

/// Over UTF-16 units, so that the host gets the same.
fn hash(spelling: &[u8]) -> usize {
    let step = |hash: u32, unit: u32| (hash ^ unit).wrapping_mul(0x0100_0193);
    let (hash, bits) = spelling.iter().fold((0, 0), |(hash, bits), &byte| (step(hash, byte.into()), bits | byte));
    let wide = || String::from_utf8_lossy(spelling).encode_utf16().map(u32::from).fold(0, step);
    (if bits.is_ascii() { hash } else { wide() } >> 8) as usize
}

/// An identifier's range takes in its `?` and its annotation.
fn annotated_name(text: &[u8]) -> Result<&[u8], Escaped> {
    let length = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')).count();
    match text.get(length) {
        Some(b'\\' | 128..) => Err(Escaped),
        _ => Ok(&text[..length]),
    }
}

#[inline(always)]
fn spelling<'a>(record: &[u32], is_leaf: bool, source: &'a [u8]) -> Result<Option<&'a [u8]>, Escaped> {
    let flags = (record[HEAD] >> 16) as u16;
    let text = || &source[record[START] as usize..record[END] as usize];
    match record[HEAD] as u8 {
        kind::IDENTIFIER if flags != 0 || !is_leaf => annotated_name(text()).map(Some),
        kind::IDENTIFIER | kind::JSX_IDENTIFIER => Ok(Some(text())),
        kind::LITERAL if flags == literal_kind::STRING => Ok(Some(&text()[1..text().len() - 1])),
        kind::TEMPLATE_ELEMENT if flags == flag::TAIL => Ok(Some(&text()[1..text().len() - 1])),
        _ => Ok(None),
    }
}

fn has_escapes(source: &[u8]) -> bool {
    memchr::memchr2_iter(b'\\', b'#', source).any(|at| match source[at] {
        b'#' => at > 0 && source[at - 1] == b'&',
        _ => matches!(source.get(at + 1), Some(b'u' | b'x')),
    })
}

fn link(records: &[u32], source: &[u8], links: &mut [u32]) -> Result<(), Escaped> {
    let count = records.len() / RECORD_WORDS;
    let (firsts, rest) = links.split_at_mut(LINK_KINDS);
    let (nexts, table) = rest.split_at_mut(count * LINK_WORDS);
    // By the slot of the table, the spelling that it holds and the last record so far that has it.
    let mut known: Vec<(&[u8], u32)> = vec![(&[], 0); table.len()];
    let mut last_of_kind = [0u32; LINK_KINDS];
    for (index, record) in (0u32..).zip(records.chunks_exact(RECORD_WORDS)).skip(1) {
        let kind = record[HEAD] as u8 as usize;
        match std::mem::replace(&mut last_of_kind[kind], index) {
            0 => firsts[kind] = index,
            last => nexts[last as usize * LINK_WORDS + NEXT_OF_KIND] = index,
        }
        let Some(word) = spelling(record, record[AFTER] == index + 1, source)? else { continue };
        let mut slot = hash(word) & (table.len() - 1);
        while table[slot] != 0 && known[slot].0 != word {
            slot = (slot + 1) & (table.len() - 1);
        }
        match std::mem::replace(&mut known[slot], (word, index)).1 {
            0 => table[slot] = index,
            last => nexts[last as usize * LINK_WORDS + NEXT_SPELLED] = index,
        }
        nexts[index as usize * LINK_WORDS + FIRST_SPELLED] = table[slot];
    }
    Ok(())
}

/// Appends their number, and then the links. It appends only 0 where escapes leave the linking to the host.
pub fn append(words: &mut Vec<u32>, source: &[u8]) {
    let end = words.len();
    let count = (end - HEADER_WORDS) / RECORD_WORDS;
    let length = LINK_KINDS + count * LINK_WORDS + count.next_power_of_two();
    words.resize(end + 1 + length, 0);
    let (tree, links) = words.split_at_mut(end + 1);
    if !has_escapes(source) && link(&tree[HEADER_WORDS..end], source, links).is_ok() {
        tree[end] = length as u32;
    }
}
