//! Links the records of each kind and of each spelling, as `src/syntax/layout.ts` describes.

use crate::schema::{flag, kind, layout::*, literal_kind};

/// A name or string that its bytes do not spell, because of an escape.
struct Escaped;

/// Of UTF-16 units, so that the host gets the same: of four of them, or with `whole` of all.
#[inline(always)]
fn hash<Unit: Copy + Into<u32>>(units: &[Unit], whole: bool) -> usize {
    let Some(&last) = units.last() else { return 0 };
    let length = units.len();
    let step = |hash: u32, unit: Unit| (hash ^ unit.into()).wrapping_mul(0x0100_0193);
    let start = if whole { units.iter().copied().fold(0, step) } else { length as u32 * 256 };
    (step(step(step(step(start, units[0]), units[length >> 2]), units[length >> 1]), last).wrapping_mul(0x9E37_79B1)
        >> 8) as usize
}

#[cold]
fn hash_of_wide(spelling: &[u8], whole: bool) -> usize {
    hash(&String::from_utf8_lossy(spelling).encode_utf16().collect::<Vec<_>>(), whole)
}

/// Quicker than `memcmp`, which is a call, for words as short as most.
#[inline(always)]
fn same(a: &[u8], b: &[u8]) -> bool {
    let length = a.len();
    if length != b.len() {
        return false;
    }
    match length {
        4..=8 => a.first_chunk::<4>() == b.first_chunk() && a.last_chunk::<4>() == b.last_chunk(),
        9..=16 => a.first_chunk::<8>() == b.first_chunk() && a.last_chunk::<8>() == b.last_chunk(),
        _ => a == b,
    }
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

fn link(records: &[u32], source: &[u8], is_ascii: bool, links: &mut [u32]) -> Result<(), Escaped> {
    let count = records.len() / RECORD_WORDS;
    let (firsts, rest) = links.split_at_mut(LINK_KINDS);
    let (nexts, table) = rest.split_at_mut(count * LINK_WORDS);
    // Each spelling, its first and last record, and its slot. Until the end, the table holds places in this, from 1.
    let mut known: Vec<(&[u8], u32, u32, usize)> = Vec::with_capacity(count / 4);
    let whole = count >= HASHED_WHOLE_FROM;
    let mut last_of_kind = [0u32; LINK_KINDS];
    for (index, record) in (0u32..).zip(records.chunks_exact(RECORD_WORDS)).skip(1) {
        let kind = record[HEAD] as u8 as usize;
        match std::mem::replace(&mut last_of_kind[kind], index) {
            0 => firsts[kind] = index,
            last => nexts[last as usize * LINK_WORDS + NEXT_OF_KIND] = index,
        }
        let Some(word) = spelling(record, record[AFTER] == index + 1, source)? else { continue };
        let mut slot = if is_ascii || word.is_ascii() { hash(word, whole) } else { hash_of_wide(word, whole) };
        nexts[index as usize * LINK_WORDS + FIRST_SPELLED] = loop {
            slot &= table.len() - 1;
            let Some((other, first, last, _)) = known.get_mut((table[slot] as usize).wrapping_sub(1)) else {
                known.push((word, index, index, slot));
                table[slot] = known.len() as u32;
                break index;
            };
            if same(other, word) {
                nexts[std::mem::replace(last, index) as usize * LINK_WORDS + NEXT_SPELLED] = index;
                break *first;
            }
            slot += 1;
        };
    }
    for (_, first, _, slot) in known {
        table[slot] = first;
    }
    Ok(())
}

/// Appends their number, and then the links. It appends only 0 where escapes leave the linking to the host.
pub fn append(words: &mut Vec<u32>, source: &[u8], is_ascii: bool) {
    let end = words.len();
    let count = (end - HEADER_WORDS) / RECORD_WORDS;
    let length = LINK_KINDS + count * LINK_WORDS + count.next_power_of_two();
    words.resize(end + 1 + length, 0);
    let (tree, links) = words.split_at_mut(end + 1);
    if !has_escapes(source) && link(&tree[HEADER_WORDS..end], source, is_ascii, links).is_ok() {
        tree[end] = length as u32;
    }
}
