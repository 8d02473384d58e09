// The loops over records that find the few places from which the questions in this folder start.
import { FLAG, KIND } from '../../syntax/codes.generated.js';
import type { FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { kindTable, roleTable } from '../code/code-tables.js';
import type { SourceFile } from '../file/source-file.js';
import { hasJsx } from '../jsx/jsx.js';

const FUNCTIONS = kindTable('ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression');

/** Whether the function has JSX outside of the functions in it. */
export function writesJsx({ tree, index: start }: FunctionNode): boolean {
  if (!hasJsx(tree)) return false;
  for (let index = start + 1, after = tree.afterAt(start); index < after;) {
    const kind = tree.kindAt(index);
    if (kind === KIND.JSXElement || kind === KIND.JSXFragment) return true;
    index = FUNCTIONS[kind] ? tree.afterAt(index) : index + 1;
  }
  return false;
}

/** The operand of each `delete`. */
export function deletedOperands(tree: Tree): Node[] {
  const operands: Node[] = [];
  for (let index = tree.firstOfKind(KIND.UnaryExpression); index !== 0; index = tree.nextOfKind(index)) {
    if (tree.text[tree.startAt(index)] === 'd') operands.push(tree.node(index + 1));
  }
  return operands;
}

const DECLARING = [KIND.VariableDeclarator, KIND.FunctionDeclaration, KIND.ClassDeclaration];

/** The names of variables, functions and classes below the top level that do not start in lower case. */
export function capitalisedLocals(tree: Tree): Identifier[] {
  const names: Identifier[] = [];
  for (const kind of DECLARING) {
    for (let index = tree.firstOfKind(kind); index !== 0; index = tree.nextOfKind(index)) {
      const first = tree.text.charCodeAt(tree.startAt(index + 1));
      if ((first >= 97 && first <= 122) || tree.kindAt(index + 1) !== KIND.Identifier) continue;
      const block = tree.parentAt(kind === KIND.VariableDeclarator ? tree.parentAt(index) : index);
      if (block !== 0 && tree.parentAt(block) !== 0) names.push(tree.node(index + 1) as Identifier);
    }
  }
  return names;
}

/** A name that is spelled more often than this before a place is left to the scopes. */
const LONGEST_WALK = 40;

const NAMES_NO_VARIABLE = roleTable('key', 'property', 'typeName');

/** False where nothing else from `from` up to `to` can be a use of the name. */
function maySpellBetween(tree: Tree, name: number, from: number, to: number): boolean {
  for (let index = tree.spellingAt(name), step = 0; index !== 0 && index < to; index = tree.nextSpelled(index)) {
    if (++step > LONGEST_WALK) return true;
    if (index <= from || index === name) continue;
    if (!NAMES_NO_VARIABLE[tree.roleAt(index)] || tree.flagsAt(tree.parentAt(index)) & FLAG.computed) return true;
  }
  return false;
}

/** The names that a block declares above its `return`, where it may spell them before their declaration ends. */
export function namesSpelledEarly({ tree, shortcuts }: SourceFile, { index: block }: Node): Identifier[] {
  const names: Identifier[] = [];
  for (let index = block + 1, end = tree.afterAt(block); index < end;) {
    const kind = tree.kindAt(index);
    if (kind === KIND.ReturnStatement) break;
    const after = tree.afterAt(index);
    if (kind === KIND.VariableDeclarator || kind === KIND.FunctionDeclaration) {
      for (let name = index + 1, last = tree.afterAt(name); name < last; name++) {
        if (tree.kindAt(name) !== KIND.Identifier || NAMES_NO_VARIABLE[tree.roleAt(name)]) continue;
        if (shortcuts && !maySpellBetween(tree, name, block, after)) continue;
        names.push(tree.node(name) as Identifier);
      }
    }
    index = kind === KIND.VariableDeclaration ? index + 1 : after;
  }
  return names;
}
