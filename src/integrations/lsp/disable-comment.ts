// Where a comment can turn a rule off for one line, and leave the code meaning what it did.
import { mustStayOneString, OPAQUE, rendersAlike, FRAGMENT_TAG } from '../../analysis/layout/rendered-text.js';
import { readDirectives } from '../../engine/file/directives.js';
import type { LintFix } from '../../results/results.js';
import { SourceText } from '../../syntax/source-text.js';
import type { Tree } from '../../syntax/tree.js';

/** Such a comment speaks of the line below it, so nothing may come between the two. */
const BINDS_NEXT_LINE = /-disable-next-line|@ts-|-ignore\b|\bignore next|\$Flow/;

const insert = (at: number, text: string): LintFix => ({ range: [at, at], text });

class CommentPlaces {
  readonly source: SourceText;
  readonly #tree: Tree;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.source = new SourceText(tree);
  }

  /** Whether the offset lies between two tokens of code, as opposed to in one, in a comment or among JSX children. */
  isInCode(at: number): boolean {
    const point = { start: at, end: at };
    const before = this.source.tokenBefore(point);
    const isInComment = this.source.commentsBetween(at, at).length > 0;
    return !isInComment && (before?.end ?? 0) <= at && !this.#isAmongChildren(at);
  }

  #isAmongChildren(at: number): boolean {
    let node = this.#tree.nodeAt(at);
    if (node.type === 'JSXText') return true;
    while (node.parent?.start === at) node = node.parent;
    return node.start === at && ['children', 'closingElement', 'closingFragment'].includes(node.role);
  }

  /** Whether `{…}` can go here, with `after` behind it, and the children still render the same. */
  takesChild(at: number, after: string): boolean {
    if (!this.#isAmongChildren(at)) return false;
    const text = [at, at - 1].map((offset) => this.#tree.nodeAt(offset)).find((node) => node.type === 'JSXText');
    if (!text) return true;
    const [head, tail] = [text.raw.slice(0, at - text.start), text.raw.slice(at - text.start)];
    if (head.trim() && tail.trim() && mustStayOneString(text)) return false;
    // A fragment's tag stands for what the comment does: it renders nothing, and parts the text.
    return rendersAlike([OPAQUE, text.raw, OPAQUE], [OPAQUE, head, FRAGMENT_TAG, after + tail, OPAQUE]);
  }
}

function joinComment(source: SourceText, line: number, rule: string): LintFix | null {
  const above = source.commentsBetween(source.lineStart(line - 1), source.lineStart(line));
  const ours = readDirectives(above).find(
    ({ tool, action, comment }) =>
      tool === 'fastreact' && action === 'disable-next-line' && source.line(comment.end) === line - 1,
  );
  if (!ours?.value) return null;
  const names = source.text.indexOf(ours.value, source.text.indexOf('-next-line', ours.comment.start));
  return insert(names + ours.value.length, `, ${rule}`);
}

function commentAbove(places: CommentPlaces, line: number, rule: string): LintFix | null {
  const { source } = places;
  const start = source.lineStart(line);
  const indent = source.indentAt(start);
  const at = start + indent.length;
  const after = (/\r\n?|\n/.exec(source.text)?.[0] ?? '\n') + indent;
  if (places.isInCode(at)) return insert(at, `// fastreact-disable-next-line ${rule}${after}`);
  return places.takesChild(at, after) ? insert(at, `{/* fastreact-disable-next-line ${rule} */}${after}`) : null;
}

/** The last place on the line that takes a comment. */
function commentOnLine(places: CommentPlaces, line: number, rule: string): LintFix | null {
  const { source } = places;
  const comment = `/* fastreact-disable-line ${rule} */`;
  for (let at = source.lineEnd(line); at >= source.lineStart(line); at--) {
    const isAtEdge = at === source.lineEnd(line) || /[\s<{]/.test(source.text.charAt(at));
    if (!isAtEdge || source.comments.some(({ type, end }) => type === 'Line' && end === at)) continue;
    if (places.isInCode(at)) return insert(at, ` ${comment}`);
    if (places.takesChild(at, '')) return insert(at, `{${comment}}`);
  }
  return null;
}

/** Null where the line has no room for a comment, as in the middle of a template. */
export function disableComment(tree: Tree, line: number, rule: string): LintFix | null {
  const places = new CommentPlaces(tree);
  const { source } = places;
  const joined = line > 1 ? joinComment(source, line, rule) : null;
  const isBound = line > 1 && BINDS_NEXT_LINE.test(source.lineText(line - 1));
  return joined ?? (isBound ? null : commentAbove(places, line, rule)) ?? commentOnLine(places, line, rule);
}
