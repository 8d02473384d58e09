//! Links the records of each kind and of each spelling, as `src/syntax/layout.ts` describes.
//!
//! A wrong guess of the processor costs more than the work on a record, so the loops branch on little.

use crate::{
    escapes::{self, Escapes},
    schema::{flag, kind, layout::*, literal_kind},
    spellings::Spellings,
};

type Record = [u32; RECORD_WORDS];

/// An identifier's range takes in its `?` and its annotation.
fn annotated_length(text: &[u8]) -> usize {
    let length = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')).count();
    if matches!(text.get(length), Some(b'\\' | 128..)) { unusual_length(text) } else { length }
}

#[cold]
fn unusual_length(text: &[u8]) -> usize {
    let ends_name = |one: char| one.is_whitespace() || matches!(one, '\u{feff}' | '/' | ':' | '?' | '!' | '<');
    String::from_utf8_lossy(text).find(ends_name).unwrap_or(text.len())
}

#[inline(always)]
fn has_spelling(head: u32) -> bool {
    let (kind, flags) = (head as u8, (head >> 16) as u16);
    (kind == kind::IDENTIFIER)
        | (kind == kind::JSX_IDENTIFIER)
        | ((kind == kind::LITERAL) & (flags == literal_kind::STRING))
        | ((kind == kind::TEMPLATE_ELEMENT) & (flags == flag::TAIL))
}

const fn place_of(index: u32, link: usize) -> usize {
    LINK_KINDS + index as usize * LINK_WORDS + link
}

/// Returns the records that have a spelling.
fn link_kinds(records: &[Record], links: &mut [u32]) -> Vec<u32> {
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
fn link_written_texts(records: &[Record], source: &[u8], links: &mut [u32]) {
    let (mut index, mut last) = (links[usize::from(kind::JSX_TEXT)], WRITTEN_TEXTS);
    while index != 0 {
        let record = &records[index as usize];
        if source[record[START] as usize..record[END] as usize].iter().any(|&byte| byte > b' ') {
            links[std::mem::replace(&mut last, place_of(index, NEXT_SPELLED))] = index;
        }
        index = links[place_of(index, NEXT_OF_KIND)];
    }
}

#[inline(never)]
fn link<'a>(records: &[Record], source: &'a [u8], is_ascii: bool, links: &mut [u32]) -> Spellings<'a> {
    let spelled = link_kinds(records, links);
    let mut spellings = Spellings::new(spelled.len(), is_ascii);
    let mut escapes = Escapes::new(source);
    for index in spelled {
        let record = &records[index as usize];
        let kind = record[HEAD] as u8;
        let quote = usize::from((kind == kind::LITERAL) | (kind == kind::TEMPLATE_ELEMENT));
        let (start, mut end) = (record[START] as usize + quote, record[END] as usize - quote);
        if (kind == kind::IDENTIFIER) & ((record[HEAD] >> 16 != 0) | (record[AFTER] != index + 1)) {
            end = start + annotated_length(&source[start..end]);
        }
        let (mut text, mut length) = (&source[start..], end - start);
        if escapes.may_lie_in(start, end) {
            let is_jsx = records[record[PARENT] as usize][HEAD] as u8 == kind::JSX_ATTRIBUTE;
            text = escapes::decode(&text[..length], is_jsx);
            length = text.len();
            spellings.is_ascii &= text.is_ascii();
        }
        let (first, previous) = spellings.add(text, length, index);
        // The first record of a spelling is its own previous one, and the line after this undoes that.
        links[place_of(previous, NEXT_SPELLED)] = index;
        links[place_of(index, NEXT_SPELLED)] = 0;
        links[place_of(index, FIRST_SPELLED)] = first;
    }
    spellings
}

/// Appends their number, and then the links.
pub fn append(words: &mut Vec<u32>, source: &[u8], is_ascii: bool) {
    let end = words.len();
    let count = (end - HEADER_WORDS) / RECORD_WORDS;
    words.resize(end + 1 + place_of(count as u32, 0), 0);
    let (tree, links) = words.split_at_mut(end + 1);
    let records = tree[HEADER_WORDS..end].as_chunks().0;
    let spellings = link(records, source, is_ascii, links);
    link_written_texts(records, source, links);
    spellings.append_table(words, count >= HASHED_WHOLE_FROM);
    words[end] = (words.len() - end - 1) as u32;
}
