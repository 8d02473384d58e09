//! What names and strings with escapes spell. `src/syntax/escapes.ts` gives their values.

/// Finds the few words that may hold an escape, among ranges that come mostly in order.
pub struct Escapes<'a> {
    source: &'a [u8],
    /// No escape starts in this range.
    from: usize,
    to: usize,
}

impl<'a> Escapes<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        Self { source, from: 0, to: 0 }
    }

    #[inline(always)]
    pub fn may_lie_in(&mut self, start: usize, end: usize) -> bool {
        (start < self.from) | (end > self.to) && self.search(start, end)
    }

    #[inline(never)]
    fn search(&mut self, start: usize, end: usize) -> bool {
        if start < self.from {
            return first_escape(&self.source[start..end]).is_some();
        }
        self.from = start;
        self.to = first_escape(&self.source[start..]).map_or(self.source.len(), |at| start + at);
        self.to < end
    }
}

#[inline(never)]
fn first_escape(text: &[u8]) -> Option<usize> {
    memchr::memchr2_iter(b'\\', b'#', text).find(|&at| text[at] == b'\\' || text[..at].ends_with(b"&"))
}

/// The number that the first digits give, of which there are at least `least` and at most `most`, and what follows.
fn number(text: &str, radix: u32, least: usize, most: usize) -> Option<(u32, &str)> {
    let length = text.bytes().take(most).take_while(|&byte| char::from(byte).is_digit(radix)).count();
    let (digits, rest) = text.split_at(length);
    Some((u32::from_str_radix(digits, radix).ok().filter(|_| length >= least)?, rest))
}

fn number_before(text: &str, radix: u32, end: char) -> Option<(u32, &str)> {
    let (code, rest) = number(text, radix, 1, usize::MAX)?;
    Some((code, rest.strip_prefix(end)?))
}

/// Reads what follows a backslash. An escaped line break stands for no character.
fn backslash_escape(text: &str) -> Option<(Option<u32>, &str)> {
    let mut characters = text.chars();
    let (first, rest) = (characters.next()?, characters.as_str());
    let (code, rest) = match first {
        '\r' => return Some((None, rest.strip_prefix('\n').unwrap_or(rest))),
        '\n' | '\u{2028}' | '\u{2029}' => return Some((None, rest)),
        'u' if rest.starts_with('{') => number_before(&rest[1..], 16, '}')?,
        'u' => number(rest, 16, 4, 4)?,
        'x' => number(rest, 16, 2, 2)?,
        '0'..='3' => number(text, 8, 1, 3)?,
        '4'..='7' => number(text, 8, 1, 2)?,
        _ => ("btnvfr".find(first).map_or(first.into(), |at| 8 + at as u32), rest),
    };
    Some((Some(code), rest))
}

/// Reads what follows an ampersand. No named entity stands for a character of ASCII that a name can hold.
fn numeric_entity(text: &str) -> Option<(Option<u32>, &str)> {
    let digits = text.strip_prefix('#')?;
    let (digits, radix) = digits.strip_prefix('x').map_or((digits, 10), |digits| (digits, 16));
    number_before(digits, radix, ';').map(|(code, rest)| (Some(code), rest))
}

/// UTF-8 that lasts until the heap is reset. A malformed escape stays as it is, and a lone surrogate becomes U+FFFD.
#[cold]
pub fn decode(word: &[u8], is_jsx: bool) -> &'static [u8] {
    let word = String::from_utf8_lossy(word);
    let mark = if is_jsx { '&' } else { '\\' };
    let mut units = Vec::new();
    let mut rest = &*word;
    while let Some((plain, escape)) = rest.split_once(mark) {
        units.extend(plain.encode_utf16());
        let read = if is_jsx { numeric_entity(escape) } else { backslash_escape(escape) };
        let (code, after) = read.unwrap_or((Some(mark.into()), escape));
        match code.and_then(char::from_u32) {
            Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            None => units.extend(code.map(|surrogate| u16::try_from(surrogate).unwrap_or(0xFFFD))),
        }
        rest = after;
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units).leak().as_bytes()
}
