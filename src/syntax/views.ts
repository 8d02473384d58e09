// How the fields of a view are found in the records. These run a million times in a large run, so they read the words themselves.
import { KIND } from './codes.generated.js';
import { AFTER, HEADER_WORDS, PARENT, RECORD_WORDS } from './layout.js';
import { NodeBase } from './node-base.js';
import type { Node } from './nodes.js';
import { notInlined } from './not-inlined.js';
import type { Tree } from './tree.js';

export const NO_NODES: readonly never[] = [];

const addView = (tree: Tree, index: number): Node => (tree.views[index] = new NodeBase(tree, index) as Node);

/** For a record that has no view yet. */
export const newView = notInlined(addView);

export const parentOf = notInlined(({ tree, index }: NodeBase): Node | null => {
  const parent = tree.words[HEADER_WORDS + PARENT + index * RECORD_WORDS] as number;
  return parent < 0 ? null : (tree.views[parent] ?? addView(tree, parent));
});

export const childOf = notInlined(({ tree, index }: NodeBase, role: number): Node | null => {
  const child = tree.childAt(index, role);
  return child < 0 ? null : (tree.views[child] ?? addView(tree, child));
});

export const listOf = notInlined(({ tree, index }: NodeBase, role: number): readonly (Node | null)[] => {
  const first = tree.childAt(index, role);
  if (first < 0) return NO_NODES;
  const firstNode = tree.node(first);
  if (firstNode.startsList) return firstNode.startsList;
  const { words } = tree;
  const list: (Node | null)[] = [];
  for (let child = first, after = tree.afterAt(index); child < after;) {
    const at = HEADER_WORDS + child * RECORD_WORDS;
    const head = words[at] as number;
    if (((head >> 8) & 255) === role) list.push((head & 255) === KIND.Hole ? null : tree.node(child));
    child = words[at + AFTER] as number;
  }
  return (firstNode.startsList = list);
});
