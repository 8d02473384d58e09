// Links the records of each kind, and those of each spelling, so that finding them scans no others.
import { ENUM_FLAGS, FLAG, KIND, KIND_NAMES } from './codes.generated.js';
import { END, HEADER_WORDS, RECORD_WORDS, START } from './layout.js';
import type { Node } from './nodes.js';
import type { Tree } from './tree.js';

const STRING = ENUM_FLAGS['Literal.kind'].string;
const TAIL = FLAG.tail;
const KINDS = KIND_NAMES.length;
/** Below this many records, a few characters of each name tell the names apart well enough. */
const SAMPLED_BELOW = 20_000;

const isName = (kind: number): boolean => kind === KIND.Identifier || kind === KIND.JSXIdentifier;

/** A few of the characters, or with `whole` all of them. */
function hashOf(text: string, start: number, end: number, whole: boolean): number {
  let hash = end - start;
  if (hash === 0) return 0;
  if (whole) for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  hash = (Math.imul(hash, 31) + text.charCodeAt(start)) | 0;
  hash = (Math.imul(hash, 31) + text.charCodeAt((start + end) >> 1)) | 0;
  return (Math.imul(hash, 31) + text.charCodeAt(end - 1)) | 0;
}

/** The name of an identifier, or the value of a string or of a template's last part. */
function spellingOf(node: Node): string {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  return node.type === 'TemplateElement' ? (node.value.cooked ?? '') : String((node as { value: unknown }).value);
}

// Looking for one rare character first is several times faster than the pattern.
const hasEscapes = (text: string): boolean => text.includes('&#') || (text.includes('\\') && /\\[ux]/.test(text));

/** Record 0 is the program, so 0 ends a chain. */
export class Chains {
  readonly #tree: Tree;
  /** The first record of each kind, the first of each hash, and then for each record the next of its kind and hash. */
  readonly #links: Int32Array;
  readonly #mask: number;
  readonly #nextFrom: number;
  readonly #whole: boolean;
  /** Whether a name or string may differ from its text. */
  readonly #escaped: boolean;

  constructor(tree: Tree) {
    const { count } = tree;
    const buckets = 1 << (32 - Math.clz32(count >> 1));
    this.#tree = tree;
    this.#mask = buckets - 1;
    this.#nextFrom = KINDS + buckets;
    this.#whole = count >= SAMPLED_BELOW;
    this.#links = new Int32Array(KINDS + buckets + 2 * count);
    this.#escaped = hasEscapes(tree.text);
    this.#link();
  }

  #link(): void {
    const { words, text, count } = this.#tree;
    const links = this.#links;
    const mask = this.#mask;
    const nextFrom = this.#nextFrom;
    const whole = this.#whole;
    const escaped = this.#escaped;
    for (let index = count - 1; index > 0; index--) {
      const at = HEADER_WORDS + index * RECORD_WORDS;
      const head = words[at] as number;
      const kind = head & 255;
      links[nextFrom + 2 * index] = links[kind] as number;
      links[kind] = index;
      const named = isName(kind);
      const flags = head >>> 16;
      if (!named && !(kind === KIND.Literal && flags === STRING) && !(kind === KIND.TemplateElement && flags === TAIL))
        continue;
      const quote = named ? 0 : 1;
      // An identifier's range takes in its `?` and its annotation.
      const isPlain = !escaped && (!named || (flags === 0 && this.#tree.afterAt(index) === index + 1));
      const hash = isPlain
        ? hashOf(text, (words[at + START] as number) + quote, (words[at + END] as number) - quote, whole)
        : this.#hashOf(spellingOf(this.#tree.node(index)));
      const bucket = KINDS + (hash & mask);
      links[nextFrom + 2 * index + 1] = links[bucket] as number;
      links[bucket] = index;
    }
  }

  #hashOf(spelling: string): number {
    return hashOf(spelling, 0, spelling.length, this.#whole);
  }

  firstOfKind(kind: number): number {
    return this.#links[kind] as number;
  }

  nextOfKind(index: number): number {
    return this.#links[this.#nextFrom + 2 * index] as number;
  }

  /** The first record at or after `from`, in a chain of spellings, that has this one. */
  #match(from: number, spelling: string): number {
    const tree = this.#tree;
    for (let index = from; index !== 0; index = this.#nextLike(index)) {
      const start = tree.startAt(index) + (isName(tree.kindAt(index)) ? 0 : 1);
      const mayMatch = this.#escaped || tree.text.startsWith(spelling, start);
      if (mayMatch && spellingOf(tree.node(index)) === spelling) return index;
    }
    return 0;
  }

  #nextLike(index: number): number {
    return this.#links[this.#nextFrom + 2 * index + 1] as number;
  }

  /** The first identifier, JSX identifier or string that is just this word; 0 where there is none. */
  firstSpelled(word: string): number {
    return this.#match(this.#links[KINDS + (this.#hashOf(word) & this.#mask)] as number, word);
  }

  nextSpelled(index: number, word: string): number {
    return this.#match(this.#nextLike(index), word);
  }
}
