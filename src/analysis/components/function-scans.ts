// Most functions cannot be components. This picks out the others from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { FunctionNode } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../file/source-file.js';
import { isComponentProp } from './names.js';
import { isPlainHelper } from './plain-helpers.js';
import { mayWrap, mayWrapExplicitly, wrapperName } from './wrappers.js';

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

/** Picks among the functions of a file, by their records. */
export type FunctionTest = (file: SourceFile, fn: number) => boolean;

/** False only for a function that is no component. */
export const isCandidate: FunctionTest = (file, fn) => {
  const { tree } = file;
  // Most functions are written straight into a prop or a call, where they have no name that could be mounted.
  const parent = tree.parentAt(fn);
  if (tree.kindAt(parent) === KIND.JSXExpressionContainer && !isComponentPropValue(tree, parent)) return false;
  if (tree.roleAt(fn) === ROLE.arguments && !file.fact(mayWrap) && !isAtTopLevel(tree, fn)) return false;
  return !file.shortcuts || !isPlainHelper(file, fn);
};

export function functionsWhere(file: SourceFile, test: FunctionTest): FunctionNode[] {
  const { tree } = file;
  const found: FunctionNode[] = [];
  for (const kind of FUNCTION_KINDS) {
    for (let index = tree.firstOfKind(kind); index !== 0; index = tree.nextOfKind(index)) {
      if (test(file, index)) found.push(tree.node(index) as FunctionNode);
    }
  }
  return found;
}

/** Whether the function is an argument, or the inside of a cast that may be one. */
export const mayBeWrapped: FunctionTest = ({ tree }, fn) =>
  tree.roleAt(fn) === ROLE.arguments || tree.roleAt(fn) === ROLE.expression;

/** As in `function name() {}`, `const name = () => …` and `{ name: () => … }`, where the name is a first child. */
function hasPlainName({ tree, text }: SourceFile, fn: number): boolean {
  if (tree.roleAt(fn + 1) === ROLE.id) return true;
  const name = tree.parentAt(fn) + 1;
  if (tree.kindAt(name) !== KIND.Identifier) return false;
  if (tree.roleAt(fn) !== ROLE.value) return tree.roleAt(fn) === ROLE.init;
  // Neither `default` nor `__proto__` is a name that React could show.
  const start = tree.startAt(name);
  return tree.roleAt(name) === ROLE.key && text[start] !== '_' && !text.startsWith('default', start);
}

function isWrappedExplicitly(file: SourceFile, fn: number): boolean {
  const call = file.fact(mayWrapExplicitly) ? file.tree.node(file.tree.parentAt(fn)) : null;
  return call?.type === 'CallExpression' && wrapperName(file, call) !== null;
}

/** False only where the language gives the function a name, or it is an argument that no explicit wrapper takes. */
export const mayBeNameless: FunctionTest = (file, fn) =>
  !file.shortcuts ||
  (!hasPlainName(file, fn) &&
    (file.tree.roleAt(fn) === ROLE.arguments ? isWrappedExplicitly(file, fn) : isCandidate(file, fn)));
