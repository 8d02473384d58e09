//! Reads Babel's `export v from 'm'`, which SWC lacks, by parsing `export{v}from 'm'` in its place.
//!
//! The rewritten text has the same length, and the tree holds only offsets, so it fits the original text.

use memchr::memmem;
use swc_next_ecma_ast::{Ast, GetSpan};

/// The bytes to replace in one statement.
pub struct Rewrite {
    start: usize,
    edits: Vec<(usize, u8)>,
}

/// Everything that is spelt like such an export, in strings and JSX text too.
pub fn find(source: &str) -> Vec<Rewrite> {
    let bytes = source.as_bytes();
    memmem::find_iter(bytes, "export").filter_map(|start| Scanner { bytes, at: start }.rewrite()).collect()
}

pub fn apply(source: &str, rewrites: &[Rewrite]) -> String {
    let mut bytes = source.as_bytes().to_vec();
    for &(at, byte) in rewrites.iter().flat_map(|rewrite| &rewrite.edits) {
        bytes[at] = byte;
    }
    // SAFETY: an edit replaces one ASCII character by another.
    unsafe { String::from_utf8_unchecked(bytes) }
}

/// Keeps the rewrites that turned out to be statements of the program.
pub fn keep_statements(rewrites: &mut Vec<Rewrite>, ast: &Ast) {
    let body = ast.root_program().body(ast);
    let mut starts = body.iter().map(|item| ast.get_node_in_sub_range(item).span(ast).start as usize).peekable();
    rewrites.retain(|rewrite| {
        while starts.next_if(|&start| start < rewrite.start).is_some() {}
        starts.peek() == Some(&rewrite.start)
    });
}

struct Scanner<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Scanner<'_> {
    /// `export v from`, `export v, { a } from` or `export v, * as a from`.
    fn rewrite(&mut self) -> Option<Rewrite> {
        let start = self.at;
        self.word("export")?;
        let mut edits = vec![(self.space()?, b'{')];
        self.name()?;
        if self.sign(b',').is_some() {
            if let Some(brace) = self.sign(b'{') {
                edits.push((brace, b' '));
                return Some(Rewrite { start, edits });
            }
            edits.push((self.sign(b'*')?, b' '));
            self.space();
            let keyword = self.word("as")?;
            edits.extend([(keyword, b' '), (keyword + 1, b' ')]);
            self.space()?;
            self.name()?;
        }
        edits.push((self.space()?, b'}'));
        self.word("from")?;
        self.sign(b'\'').or_else(|| self.sign(b'"')).map(|_| Rewrite { start, edits })
    }

    // Each of these returns the offset of what it has stepped over.

    fn run(&mut self, test: fn(&u8) -> bool) -> Option<usize> {
        let start = self.at;
        self.at += self.bytes[start..].iter().take_while(|byte| test(byte)).count();
        (self.at > start).then_some(start)
    }

    fn space(&mut self) -> Option<usize> {
        self.run(u8::is_ascii_whitespace)
    }

    fn name(&mut self) -> Option<usize> {
        self.run(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'$' | b'_' | 0x80..))
    }

    fn word(&mut self, word: &str) -> Option<usize> {
        self.bytes[self.at..].starts_with(word.as_bytes()).then(|| {
            self.at += word.len();
            self.at - word.len()
        })
    }

    /// Takes the space before the sign too, but only if the sign is there.
    fn sign(&mut self, sign: u8) -> Option<usize> {
        let at = self.bytes.len() - self.bytes[self.at..].trim_ascii_start().len();
        (self.bytes.get(at) == Some(&sign)).then(|| {
            self.at = at + 1;
            at
        })
    }
}
