// Most elements stand in no list, and most lists have their keys. These pick out the others from the records.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { JSXElement, JSXFragment, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { roleTable } from '../code/code-tables.js';
import type { SourceFile } from '../file/source-file.js';
import { hasAttribute } from './attribute-scans.js';

/** By role: 1 where a value in that place is plainly no item of an array, nor a branch of one. */
const ENDS_THERE = roleTable('children', 'argument', 'arguments', 'body', 'init', 'value');

function mayBeItem(tree: Tree, element: number): boolean {
  let value = element;
  while (value > 0 && !ENDS_THERE[tree.roleAt(value)] && tree.roleAt(value) !== ROLE.elements)
    value = tree.parentAt(value);
  return tree.roleAt(value) === ROLE.elements;
}

/** At least the elements and fragments that are items of an array literal, or branches of one. */
export function possibleItems({ tree, shortcuts }: SourceFile): (JSXElement | JSXFragment)[] {
  const found: (JSXElement | JSXFragment)[] = [];
  if (!tree.hasKind(KIND.ArrayExpression)) return found;
  for (const kind of [KIND.JSXElement, KIND.JSXFragment]) {
    for (let index = tree.firstOfKind(kind); index !== 0; index = tree.nextOfKind(index)) {
      if (!shortcuts || mayBeItem(tree, index)) found.push(tree.node(index) as JSXElement | JSXFragment);
    }
  }
  return found;
}

/** False only where each element that a function can give has a `key`. Only an assignment gets one out of another. */
export function mayGiveKeylessElement(tree: Tree, fn: number): boolean {
  const key = tree.firstSpelled('key');
  for (let index = fn, after = tree.afterAt(fn), afterElement = 0; index < after; index++) {
    const kind = tree.kindAt(index);
    if (kind === (index < afterElement ? KIND.AssignmentExpression : KIND.JSXFragment)) return true;
    if (kind !== KIND.JSXElement || index < afterElement) continue;
    if (key === 0 || !hasAttribute(tree, index + 1, key)) return true;
    afterElement = tree.afterAt(index);
  }
  return false;
}

/** For the name in `list.map(() => …)`, the record of the arrow; 0 for any other form. */
function loneArrowAfter(tree: Tree, name: number): number {
  const next = name + 1;
  const isArrow = next < tree.count && tree.kindAt(next) === KIND.ArrowFunctionExpression;
  return isArrow && tree.roleAt(next) === ROLE.arguments && tree.afterAt(next) === tree.afterAt(tree.parentAt(next))
    ? next
    : 0;
}

export type CallbackTest = (tree: Tree, callback: number) => boolean;

/** The names of members that are one of `methods`, but for those called with just an arrow that fails `mayMatter`. */
export function methodNames(
  { tree, shortcuts }: SourceFile,
  methods: readonly string[],
  mayMatter: CallbackTest,
): Node[] {
  const names: Node[] = [];
  for (const method of methods) {
    for (let name = tree.firstSpelled(method); name !== 0; name = tree.nextSpelled(name)) {
      if (tree.roleAt(name) !== ROLE.property) continue;
      const arrow = shortcuts ? loneArrowAfter(tree, name) : 0;
      if (arrow === 0 || mayMatter(tree, arrow)) names.push(tree.node(name));
    }
  }
  return names;
}
