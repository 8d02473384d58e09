// Shapes know their nodes by index, so that a summary holds on to no tree. These go from an index to the file.
import { KIND } from '../../syntax/codes.generated.js';
import type { JSXOpeningElement, Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';

export const nodeOf = ({ tree }: SourceFile, index: number): Node => tree.node(index);

/** Whether the element of that opening tag has another one in its children or its props. */
export function holdsTags({ tree }: SourceFile, index: number): boolean {
  const next = tree.kindAt(index) === KIND.JSXOpeningElement ? tree.nextOfKind(index) : 0;
  return next !== 0 && next < tree.afterAt(index - 1);
}

/** In source order, each tag that has children or markup in its props, and that `isDone` does not refuse by then. */
export function forEachFilledTag(
  file: SourceFile,
  isDone: (index: number) => boolean,
  visit: (tag: JSXOpeningElement) => void,
): void {
  const { tree } = file;
  for (let index = tree.firstOfKind(KIND.JSXOpeningElement); index !== 0; index = tree.nextOfKind(index)) {
    const isFilled = tree.afterAt(index) !== tree.afterAt(index - 1) || holdsTags(file, index);
    if (isFilled && !isDone(index)) visit(tree.node(index) as JSXOpeningElement);
  }
}

/** The tags that may name a component, and whose text has a match of the pattern, if there is one. */
export function componentTagsMatching({ tree, text }: SourceFile, pattern?: RegExp): JSXOpeningElement[] {
  const found: JSXOpeningElement[] = [];
  for (let index = tree.firstOfKind(KIND.JSXOpeningElement); index !== 0; index = tree.nextOfKind(index)) {
    const initial = text.charCodeAt(tree.startAt(index + 1));
    if (initial >= 97 && initial <= 122 && tree.kindAt(index + 1) === KIND.JSXIdentifier) continue;
    const matches = pattern?.test(text.slice(tree.startAt(index), tree.endAt(index))) ?? true;
    if (matches) found.push(tree.node(index) as JSXOpeningElement);
  }
  return found;
}
