// Most functions cannot be components. This picks out the others from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { FunctionNode } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../file/source-file.js';
import { isComponentProp } from './names.js';
import { isPlainHelper } from './plain-helpers.js';
import { mayWrap } from './wrappers.js';

/** Whether the braces are the value of a prop such as `component`. Its name is the record before them. */
const isComponentPropValue = (tree: Tree, braces: number): boolean =>
  tree.roleAt(braces) === ROLE.value &&
  isComponentProp(tree.text.slice(tree.startAt(braces - 1), tree.endAt(braces - 1)));

function isAtTopLevel(tree: Tree, fn: number): boolean {
  let above = tree.parentAt(fn);
  while (above > 0 && tree.roleAt(above) !== ROLE.body) above = tree.parentAt(above);
  return tree.parentAt(above) <= 0;
}

const FUNCTION_KINDS = [KIND.ArrowFunctionExpression, KIND.FunctionDeclaration, KIND.FunctionExpression];

export function candidateFunctions(file: SourceFile): FunctionNode[] {
  const { tree } = file;
  const found: FunctionNode[] = [];
  let wraps: boolean | undefined;
  for (const kind of FUNCTION_KINDS) {
    for (let index = tree.firstOfKind(kind); index !== 0; index = tree.nextOfKind(index)) {
      // Most functions are written straight into a prop or a call, where they have no name that could be mounted.
      const parent = tree.parentAt(index);
      if (tree.kindAt(parent) === KIND.JSXExpressionContainer && !isComponentPropValue(tree, parent)) continue;
      if (tree.roleAt(index) === ROLE.arguments && !(wraps ??= mayWrap(file)) && !isAtTopLevel(tree, index)) continue;
      if (!file.shortcuts || !isPlainHelper(file, index)) found.push(tree.node(index) as FunctionNode);
    }
  }
  return found;
}
