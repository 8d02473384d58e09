// Valid code that SWC refuses or misplaces is masked: SWC is shown other text of the same length in bytes. The tree
// holds only offsets, so it fits the real text. A mask replaces ASCII alone, and no quote or comment mark of the text.
import type { Dialect } from '../parser.js';

/** The packages cannot be told that a file is ambient, and so want a value for each `const`. */
const BARE_CONSTANT = /const(?<=(?:^|;|\bexport)[ \t]*const)(?= +[$\p{ID_Continue}]+ *[:;])/gmu;

/** SWC counts an HTML comment into the token after it. */
const HTML_COMMENT = /<!(?=--)(?<=(?:^|;|\*\/)[ \t]*<!)|--(?=>)(?<=^[ \t]*--)/gm;

/** The place of an error is read from a drawn frame, which knows no other line end than `\n`. */
const LONE_RETURN = /\r(?!\n)/g;

export function maskBeforehand(written: string, dialect: Dialect): string {
  const text = written.replace(LONE_RETURN, '\n');
  if (dialect === 'dts') return text.replace(BARE_CONSTANT, 'var  ');
  return dialect === 'js' && text.includes('<!--') ? text.replace(HTML_COMMENT, '//') : text;
}

const blank = (piece: string): string => ' '.repeat(piece.length);

/** A match takes in the place of SWC's complaint, and its group is masked. What is blanked is missing from the tree. */
const FLOW_GAPS: readonly (readonly [RegExp, (piece: string) => string])[] = [
  // The annotation in `for (const item: Item of items)`.
  [/\bfor (?:await )?\((?:const|let|var) [^:;]+(:[\w $.,?|&<>[\]{}:]+?) (?:of|in) /dg, blank],
  // A member named `readonly` after a variance mark. The name is read from the real text.
  [/[+-]\s*(readonly)\b[^:]*:/dg, (name) => name.toUpperCase()],
  // The `?` before a generic function type.
  [/(\?)</dg, blank],
  // The `?` of an optional class property.
  [/(?:static )?[+-]?[\w$]+(\?):/dg, blank],
  // The `*` of `renders* Item`.
  [/\brenders(\*) ?/dg, blank],
  // An indexer in a declared class.
  [/((?:static )?[+-]?\[\w+: [\w $.]+\]: [\w $.?|&<>[\]]+[;,])/dg, blank],
  // `export v from 'm'`, which SWC reads only without Flow.
  [/\bexport( [\w$]+ )from\b/dg, (name) => `{${name.trim()}}`],
];

/** How far from an error a mask may lie. */
const REACH = 200;

/** The text without the piece of Flow that SWC stopped in or right after; null where it is none of the known ones. */
export function maskFlowAt(text: string, offset: number): string | null {
  const from = Math.max(0, offset - REACH);
  for (const [pattern, mask] of FLOW_GAPS) {
    for (const match of text.slice(from, offset + REACH).matchAll(pattern)) {
      if (from + match.index > offset || from + match.index + match[0].length < offset) continue;
      const [start, end] = match.indices?.[1] as [number, number];
      return text.slice(0, from + start) + mask(match[1] as string) + text.slice(from + end);
    }
  }
  return null;
}

const SPACED_SLASH = /<([ \t]+)\/(?=\s*(?:[$\p{ID_Continue}.:-]*\s*(?:>|\/[/*])))/gu;

/** The text with `</ a>` for each `< /a>`, which Babel reads and SWC does not; null where it has none. */
export function maskSpacedSlashes(text: string): string | null {
  const masked = text.replace(SPACED_SLASH, '</$1');
  return masked === text ? null : masked;
}

/**
 * SWC reads an exported type on trial, and then reports any error in it at its head. Without the `export` it reports
 * the place itself. Null where `offset` is not at the head of an export.
 */
export function maskExportAt(text: string, offset: number): string | null {
  const from = Math.max(0, offset - REACH);
  const match = /\b(export(?: default)?) (?:\w+ ){0,2}$/.exec(text.slice(from, offset));
  if (!match) return null;
  const keywords = match[1] as string;
  return text.slice(0, from + match.index) + blank(keywords) + text.slice(from + match.index + keywords.length);
}
