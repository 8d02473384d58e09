// Makes the changes between a text and its fixed form in a third text, which may have other line ends and other edits.
import { diffArrays } from 'diff';
import { usualLineBreak } from '../../file/fixes.js';

export const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n');

/** Each with its line end. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The lines from `start` up to `end` give way to `lines`. */
interface Hunk {
  readonly start: number;
  end: number;
  lines: string[];
}

/** Line ends are no difference. */
function hunksBetween(before: string, after: string): Hunk[] {
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(linesOf(withLineFeeds(before)), linesOf(withLineFeeds(after)))) {
    if ((added || removed) && hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, lines: [] });
    const hunk = hunks.at(-1) as Hunk;
    if (added) hunk.lines = hunk.lines.concat(value);
    else at += value.length;
    if (removed) hunk.end = at;
  }
  return hunks;
}

/** Each new line ends as the line does whose place it takes. */
function withEndsOf(old: readonly string[], lines: readonly string[], usual: string): string[] {
  return lines.map((line, i) => {
    const replaced = (i < lines.length - 1 && old[i]) || old.at(-1) || '';
    return line.replace(/\n$/, /\r?\n$/.exec(replaced)?.[0] ?? usual);
  });
}

/** `other` with the fixes too. Null where, as in a merge by git, they touch or adjoin the lines in which it differs. */
export function carryFixes(unfixed: string, fixed: string, other: string): string | null {
  const edits = hunksBetween(unfixed, other);
  const lines = linesOf(other);
  const usual = usualLineBreak({ text: other }) === '\r\n' ? '\r\n' : '\n';
  let result = '';
  let done = 0;
  let shift = 0;
  let next = 0;
  for (const fix of hunksBetween(unfixed, fixed)) {
    for (let edit = edits[next]; edit && edit.start <= fix.end; edit = edits[++next]) {
      if (edit.end >= fix.start) return null;
      shift += edit.lines.length - (edit.end - edit.start);
    }
    const old = lines.slice(fix.start + shift, fix.end + shift);
    result += lines.slice(done, fix.start + shift).join('') + withEndsOf(old, fix.lines, usual).join('');
    done = fix.end + shift;
  }
  return result + lines.slice(done).join('');
}
