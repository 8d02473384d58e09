// Valid code that SWC refuses or misplaces is masked: SWC is shown other text of the same length in bytes. The tree
// holds only offsets, so it fits the real text. A mask replaces ASCII alone, and no quote or comment mark of the text.
import type { Dialect } from '../parser.js';

/** The packages cannot be told that a file is ambient, and so want a value for each `const`. */
const BARE_CONSTANT = /const(?<=(?:^|;|\bexport)[ \t]*const)(?= +[$\p{ID_Continue}]+ *[:;])/gmu;

/** SWC counts an HTML comment into the token after it. */
const HTML_COMMENT = /^([ \t]*)(?:<!(?=--)|--(?=>))/gm;

export function maskBeforehand(text: string, dialect: Dialect): string {
  if (dialect === 'dts') return text.replace(BARE_CONSTANT, 'var  ');
  return dialect === 'js' && text.includes('<!--') ? text.replace(HTML_COMMENT, '$1//') : text;
}

const blank = (match: string): string => ' '.repeat(match.length);

/** What is blanked is missing from the tree. */
const FLOW_GAPS: readonly (readonly [RegExp, (match: string) => string])[] = [
  // The annotation in `for (const item: Item of items)`.
  [/:(?<=\bfor (?:await )?\((?:const|let|var) [^:;]+:)[\w $.,?|&<>[\]{}:]+?(?= (?:of|in) )/g, blank],
  // The `?` before a generic function type, and that of an optional class property.
  [/\?(?=<|:)/g, blank],
  // The `*` of `renders* Item`.
  [/\*(?<=\brenders\*) ?/g, blank],
  // An indexer in a declared class.
  [/(?:static )?[+-]?\[\w+: [\w $.]+\]: [\w $.?|&<>[\]]+[;,]/g, blank],
  // `export v from 'm'`, which SWC reads only without Flow.
  [/\bexport [\w$]+ from\b/g, (match) => match.replace(' ', '{').replace(' ', '}')],
];

/** How far from an error a mask may lie. */
const REACH = 200;

/** The text without the piece of Flow that SWC stopped in or right after; null where it is none of the known ones. */
export function maskFlowAt(text: string, offset: number): string | null {
  const from = Math.max(0, offset - REACH);
  for (const [pattern, mask] of FLOW_GAPS) {
    for (const { 0: match, index } of text.slice(from, offset + REACH).matchAll(pattern)) {
      const [start, end] = [from + index, from + index + match.length];
      if (start <= offset && offset <= end) return text.slice(0, start) + mask(match) + text.slice(end);
    }
  }
  return null;
}
