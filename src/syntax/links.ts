// The links that `layout.ts` describes. The binding makes them, and the stock parsers leave that to this.
import { ENUM_FLAGS, FLAG, KIND } from './codes.generated.js';
import {
  FIRST_SPELLED,
  HASHED_WHOLE_FROM,
  INDEX_BITS,
  LINK_KINDS,
  LINK_WORDS,
  NEXT_OF_KIND,
  NEXT_SPELLED,
  WRITTEN_TEXTS,
} from './layout.js';
import type { Node } from './nodes.js';
import { notInlined } from './not-inlined.js';
import type { Tree } from './tree.js';

const PRIME = 0x01000193;
const SPREAD = -0x61c8864f;
const INDEX_MASK = (1 << INDEX_BITS) - 1;
const WRITTEN = /[^\0- ]/;

/** As in spellings.rs. */
function hashOf(word: string, whole: boolean): number {
  const { length } = word;
  if (length === 0) return 0;
  let hash = whole ? 0 : length * 256;
  if (whole) for (let at = 0; at < length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
  hash = Math.imul(hash ^ word.charCodeAt(0), PRIME);
  hash = Math.imul(hash ^ word.charCodeAt(length >> 2), PRIME);
  hash = Math.imul(hash ^ word.charCodeAt(length >> 1), PRIME);
  hash = Math.imul(hash ^ word.charCodeAt(length - 1), PRIME);
  return Math.imul(hash, SPREAD);
}

function spellingOf(node: Node): string {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  return node.type === 'TemplateElement' ? (node.value.cooked ?? '') : String((node as { value: unknown }).value);
}

function hasSpelling(kind: number, flags: number): boolean {
  if (kind === KIND.Identifier || kind === KIND.JSXIdentifier) return true;
  return kind === KIND.Literal
    ? flags === ENUM_FLAGS['Literal.kind'].string
    : kind === KIND.TemplateElement && flags === FLAG.tail;
}

/** The place in `links` that holds the entry of a spelling, or that is free for it. */
function slotOf(tree: Tree, links: Int32Array, word: string, hash: number): number {
  const table = LINK_KINDS + tree.count * LINK_WORDS;
  const mask = links.length - table - 1;
  for (let slot = (hash >>> 8) & mask; ; slot = (slot + 1) & mask) {
    const entry = links[table + slot] as number;
    if (entry === 0) return table + slot;
    if ((entry ^ hash) >>> INDEX_BITS === 0 && spellingOf(tree.node(entry & INDEX_MASK)) === word) return table + slot;
  }
}

/** 0 where no record has the spelling. */
export const firstSpelled = notInlined((tree: Tree, word: string): number => {
  const { links } = tree;
  return (links[slotOf(tree, links, word, hashOf(word, tree.count >= HASHED_WHOLE_FROM))] as number) & INDEX_MASK;
});

export function linkRecords(tree: Tree): Int32Array {
  const { count } = tree;
  const links = new Int32Array(LINK_KINDS + count * LINK_WORDS + 2 ** Math.ceil(Math.log2(count)));
  const lastOfKind = new Int32Array(LINK_KINDS);
  const lastSpelled = new Map<number, number>();
  const of = (index: number): number => LINK_KINDS + index * LINK_WORDS;
  let lastText = WRITTEN_TEXTS;
  for (let index = 1; index < count; index++) {
    const kind = tree.kindAt(index);
    const last = lastOfKind[kind] as number;
    links[last === 0 ? kind : of(last) + NEXT_OF_KIND] = index;
    lastOfKind[kind] = index;
    if (kind === KIND.JSXText && WRITTEN.test(tree.node(index).raw)) {
      links[lastText] = index;
      lastText = of(index) + NEXT_SPELLED;
    }
    if (!hasSpelling(kind, tree.flagsAt(index))) continue;
    const word = spellingOf(tree.node(index));
    const hash = hashOf(word, count >= HASHED_WHOLE_FROM);
    const slot = slotOf(tree, links, word, hash);
    const previous = lastSpelled.get(slot);
    if (previous === undefined) links[slot] = (hash & ~INDEX_MASK) | index;
    else links[of(previous) + NEXT_SPELLED] = index;
    links[of(index) + FIRST_SPELLED] = (links[slot] as number) & INDEX_MASK;
    lastSpelled.set(slot, index);
  }
  return links;
}
