//! Links the records of each kind and of each spelling, as `src/syntax/layout.ts` describes.
//!
//! A wrong guess of the processor costs more than the work on a record, so the loops branch on little.

use crate::{
    schema::{flag, kind, layout::*, literal_kind},
    spellings::Spellings,
};

/// A name or string that its bytes do not spell, because of an escape.
struct Escaped;

/// An identifier's range takes in its `?` and its annotation.
fn annotated_length(text: &[u8]) -> Result<usize, Escaped> {
    let length = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')).count();
    match text.get(length) {
        Some(b'\\' | 128..) => Err(Escaped),
        _ => Ok(length),
    }
}

#[inline(always)]
fn has_spelling(head: u32) -> bool {
    let (kind, flags) = (head as u8, (head >> 16) as u16);
    (kind == kind::IDENTIFIER)
        | (kind == kind::JSX_IDENTIFIER)
        | ((kind == kind::LITERAL) & (flags == literal_kind::STRING))
        | ((kind == kind::TEMPLATE_ELEMENT) & (flags == flag::TAIL))
}

fn has_escapes(source: &[u8]) -> bool {
    memchr::memchr2_iter(b'\\', b'#', source).any(|at| match source[at] {
        b'#' => at > 0 && source[at - 1] == b'&',
        _ => matches!(source.get(at + 1), Some(b'u' | b'x')),
    })
}

const fn place_of(index: u32, link: usize) -> usize {
    LINK_KINDS + index as usize * LINK_WORDS + link
}

/// Returns the records that have a spelling.
fn link_kinds(records: &[[u32; RECORD_WORDS]], links: &mut [u32]) -> Vec<u32> {
    let mut ends: [usize; 256] = std::array::from_fn(|kind| kind);
    let mut spelled = vec![0; records.len()];
    let mut count = 0;
    for (index, record) in (0u32..).zip(records).skip(1) {
        links[std::mem::replace(&mut ends[record[HEAD] as u8 as usize], place_of(index, NEXT_OF_KIND))] = index;
        spelled[count] = index;
        count += usize::from(has_spelling(record[HEAD]));
    }
    spelled.truncate(count);
    spelled
}

#[inline(never)]
fn link<'a>(records: &[[u32; RECORD_WORDS]], source: &'a [u8], links: &mut [u32]) -> Result<Spellings<'a>, Escaped> {
    let spelled = link_kinds(records, links);
    let mut spellings = Spellings::new(source, spelled.len());
    for index in spelled {
        let record = &records[index as usize];
        let kind = record[HEAD] as u8;
        let quote = usize::from((kind == kind::LITERAL) | (kind == kind::TEMPLATE_ELEMENT));
        let (start, mut end) = (record[START] as usize + quote, record[END] as usize - quote);
        if (kind == kind::IDENTIFIER) & ((record[HEAD] >> 16 != 0) | (record[AFTER] != index + 1)) {
            end = start + annotated_length(&source[start..end])?;
        }
        let (first, previous) = spellings.add(start, end, index);
        // The first record of a spelling is its own previous one, and the line after this undoes that.
        links[place_of(previous, NEXT_SPELLED)] = index;
        links[place_of(index, NEXT_SPELLED)] = 0;
        links[place_of(index, FIRST_SPELLED)] = first;
    }
    Ok(spellings)
}

/// Appends their number, and then the links. It appends only 0 where escapes leave the linking to the host.
pub fn append(words: &mut Vec<u32>, source: &[u8], is_ascii: bool) {
    let end = words.len();
    let count = (end - HEADER_WORDS) / RECORD_WORDS;
    words.resize(end + 1 + place_of(count as u32, 0), 0);
    let (tree, links) = words.split_at_mut(end + 1);
    if has_escapes(source) {
        return;
    }
    if let Ok(spellings) = link(tree[HEADER_WORDS..end].as_chunks().0, source, links) {
        spellings.append_table(words, is_ascii, count >= HASHED_WHOLE_FROM);
        words[end] = (words.len() - end - 1) as u32;
    }
}
