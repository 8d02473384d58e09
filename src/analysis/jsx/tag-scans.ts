// Most tags and texts are of no interest to any rule. These pick out the others from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { JSXElement, JSXFragment, JSXOpeningElement, JSXText, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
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
