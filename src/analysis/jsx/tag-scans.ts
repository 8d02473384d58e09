// Most tags and texts are of no interest to any rule. These pick out the others from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { JSXElement, JSXFragment, JSXOpeningElement, JSXText, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { roleTable } from '../code/code-tables.js';
import type { SourceFile } from '../file/source-file.js';
import { isHostTag, tagName } from './jsx.js';

/** The name of a tag or attribute is the record after it. */
type TagTest = (tree: Tree, tag: number) => boolean;

function tagsWhere({ tree, shortcuts }: SourceFile, test: TagTest): JSXOpeningElement[] {
  const found: JSXOpeningElement[] = [];
  for (let tag = tree.firstOfKind(KIND.JSXOpeningElement); tag !== 0; tag = tree.nextOfKind(tag)) {
    if (!shortcuts || test(tree, tag)) found.push(tree.node(tag) as JSXOpeningElement);
  }
  return found;
}

export const allTags = ({ tree }: SourceFile): readonly JSXOpeningElement[] => tree.all('JSXOpeningElement');

function startsLowerCase(tree: Tree, tag: number): boolean {
  const first = tree.text.charCodeAt(tree.startAt(tag + 1));
  return first >= 97 && first <= 122;
}

/** At least the tags whose name starts with a lower-case letter. */
export const lowerCaseTags = (file: SourceFile): JSXOpeningElement[] => tagsWhere(file, startsLowerCase);

function isOtherThanImported(tree: Tree, tag: number): boolean {
  const first = tree.spellingAt(tag + 1);
  if (first === 0) return true;
  if (startsLowerCase(tree, tag)) return false;
  // In `import { A }`, the local name follows the imported one.
  const local = tree.roleAt(first) === ROLE.imported ? tree.nextSpelled(first) : first;
  const statement = tree.roleAt(local) === ROLE.local ? tree.parentAt(tree.parentAt(local)) : 0;
  return tree.kindAt(statement) !== KIND.ImportDeclaration || tree.parentAt(statement) !== 0;
}

/** At least the tags that are neither host tags nor a name that the file imports. */
export const unimportedTags = (file: SourceFile): JSXOpeningElement[] => tagsWhere(file, isOtherThanImported);

/** Comparing each pair is quickest for this few. */
const FEW_ATTRIBUTES = 24;

function mayRepeatAttribute(tree: Tree, tag: number): boolean {
  const first = tree.afterAt(tag + 1);
  let count = 0;
  for (let later = first, after = tree.afterAt(tag); later < after; later = tree.afterAt(later)) {
    if (tree.kindAt(later) !== KIND.JSXAttribute) continue;
    const name = tree.spellingAt(later + 1);
    if (++count > FEW_ATTRIBUTES) return true;
    for (let one = first; one < later; one = tree.afterAt(one)) {
      if (tree.spellingAt(one + 1) === name && tree.kindAt(one) === KIND.JSXAttribute) return true;
    }
  }
  return false;
}

/** At least the tags that have two attributes of one name. */
export const tagsThatMayRepeat = (file: SourceFile): JSXOpeningElement[] => tagsWhere(file, mayRepeatAttribute);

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

function hasAttribute(tree: Tree, tag: number, spelling: number): boolean {
  for (let one = tree.afterAt(tag + 1), after = tree.afterAt(tag); one < after; one = tree.afterAt(one)) {
    if (tree.kindAt(one) === KIND.JSXAttribute && tree.spellingAt(one + 1) === spelling) return true;
  }
  return false;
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

export const writtenTexts = ({ tree }: SourceFile): readonly JSXText[] => tree.writtenTexts();

/** The name of a tag that stands for an element of the DOM, such as `div`; null for a component. */
export function hostNameOf(tag: JSXOpeningElement): string | null {
  const { tree, index } = tag;
  if (tree.kindAt(index + 1) === KIND.JSXIdentifier && startsLowerCase(tree, index))
    return tree.text.slice(tree.startAt(index + 1), tree.endAt(index + 1));
  return isHostTag(tag) ? tagName(tag) : null;
}

/** JSX drops white space that holds a line break. */
function isDropped(text: string, start: number, end: number): boolean {
  let hasBreak = false;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || code === 13) hasBreak = true;
    else if (code !== 32 && code !== 9) return false;
  }
  return hasBreak;
}

/** The children that React is given, without their braces. Half of all children are dropped texts, which get no view. */
export function keptChildren({ tree, index }: JSXElement | JSXFragment): Node[] {
  const kept: Node[] = [];
  for (let child = index + 1, after = tree.afterAt(index); child < after; child = tree.afterAt(child)) {
    const kind = tree.kindAt(child);
    if (tree.roleAt(child) !== ROLE.children) continue;
    if (kind === KIND.JSXText && isDropped(tree.text, tree.startAt(child), tree.endAt(child))) continue;
    const inner = kind === KIND.JSXExpressionContainer ? child + 1 : child;
    if (tree.kindAt(inner) !== KIND.JSXEmptyExpression) kept.push(tree.node(inner));
  }
  return kept;
}
