// Finds attributes by name in the records, with no view made of other uses of that name.
import { KIND } from '../../syntax/codes.generated.js';
import type { JSXAttribute } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';

/** Every attribute of that name in the file, in source order. */
export function attributesNamed(tree: Tree, name: string): JSXAttribute[] {
  const found: JSXAttribute[] = [];
  if (!tree.hasKind(KIND.JSXAttribute)) return found;
  for (let index = tree.firstSpelled(name); index !== 0; index = tree.nextSpelled(index)) {
    // An attribute's name is the record after it.
    if (tree.kindAt(index - 1) === KIND.JSXAttribute) found.push(tree.node(index - 1) as JSXAttribute);
  }
  return found;
}

export function hasAttribute(tree: Tree, tag: number, spelling: number): boolean {
  for (let one = tree.afterAt(tag + 1), after = tree.afterAt(tag); one < after; one = tree.afterAt(one)) {
    if (tree.kindAt(one) === KIND.JSXAttribute && tree.spellingAt(one + 1) === spelling) return true;
  }
  return false;
}
