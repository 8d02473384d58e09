// Variables that a callback uses, where React is handed the callback before the variable is declared.
import { KIND } from '../../syntax/codes.generated.js';
import type { FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../file/source-file.js';
import type { Reference } from '../scopes/binding.js';
import { firstHandover } from './handovers.js';
import { callbackOf, hookCallers, isRenderFunction } from './render-functions.js';

/** A name that is spelled more often than this before a place is left to the scopes. */
const LONGEST_WALK = 40;

/** Rules most names out by the tree's links: false where nothing else from `from` up to `to` is spelled as the name. */
function maySpellBetween(tree: Tree, name: number, from: number, to: number): boolean {
  let index = tree.spellingAt(name);
  for (let step = 0; index !== 0 && index < to; index = tree.nextSpelled(index), step++) {
    if ((index > from && index !== name) || step > LONGEST_WALK) return true;
  }
  return false;
}

/** `declaration` is a declarator or a function declaration. A function may call itself. */
function earlyUseOf(file: SourceFile, name: Identifier, declaration: Node, fn: FunctionNode): Reference | null {
  const binding = file.scopes.resolve(name);
  if (binding?.identifier !== name || binding.kind === 'var') return null;
  const end = binding.kind === 'function' ? declaration.start : declaration.end;
  const uses = binding.references.filter((use) => use.start < end && use.role !== 'exprName');
  const isHandedOver = (use: Node): boolean => {
    const callback = callbackOf(file, use, fn);
    return callback !== null && (firstHandover(file, callback)?.start ?? end) < end;
  };
  return uses.some(isHandedOver) ? (uses[0] as Reference) : null;
}

function addEarlyUses(file: SourceFile, fn: FunctionNode, declaration: number, uses: Reference[]): void {
  const { tree } = file;
  for (let name = declaration + 1, after = tree.afterAt(name); name < after; name++) {
    if (tree.kindAt(name) !== KIND.Identifier) continue;
    if (file.shortcuts && !maySpellBetween(tree, name, fn.body.index, tree.afterAt(declaration))) continue;
    const use = earlyUseOf(file, tree.node(name) as Identifier, tree.node(declaration), fn);
    if (use) uses.push(use);
  }
}

/** For each such variable of a component or hook, its first use. */
export function usesBeforeDeclaration(file: SourceFile): Reference[] {
  const { tree } = file;
  const uses: Reference[] = [];
  for (const fn of file.fact(hookCallers)) {
    if (fn.body.type !== 'BlockStatement' || !isRenderFunction(file, fn)) continue;
    for (let index = fn.body.index + 1, after = tree.afterAt(fn.index); index < after; ) {
      const kind = tree.kindAt(index);
      if (kind === KIND.VariableDeclarator || kind === KIND.FunctionDeclaration) addEarlyUses(file, fn, index, uses);
      index = kind === KIND.VariableDeclaration ? index + 1 : tree.afterAt(index);
    }
  }
  return uses;
}
