// Variables that a callback uses, where React is handed the callback before the variable is declared.
import type { FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import type { Reference } from '../scopes/binding.js';
import { firstHandover } from './handovers.js';
import { callbackOf, hookCallers, isRenderFunction } from './render-functions.js';
import { namesSpelledEarly } from './value-scans.js';

function earlyUseOf(file: SourceFile, name: Identifier, fn: FunctionNode): Reference | null {
  const binding = file.scopes.resolve(name);
  if (binding?.identifier !== name || binding.kind === 'var') return null;
  // A function declaration may call itself.
  const end = binding.kind === 'function' ? binding.declaration.start : binding.declaration.end;
  const uses = binding.references.filter((use) => use.start < end && use.role !== 'exprName');
  const isHandedOver = (use: Node): boolean => {
    const callback = callbackOf(file, use, fn);
    return callback !== null && (firstHandover(file, callback)?.start ?? end) < end;
  };
  return uses.some(isHandedOver) ? (uses[0] as Reference) : null;
}

/** For each such variable of a component or hook, its first use. */
export function usesBeforeDeclaration(file: SourceFile): Reference[] {
  const uses: Reference[] = [];
  for (const fn of file.fact(hookCallers)) {
    if (fn.body.type !== 'BlockStatement') continue;
    for (const name of namesSpelledEarly(file, fn.body)) {
      const use = earlyUseOf(file, name, fn);
      if (use && isRenderFunction(file, fn)) uses.push(use);
    }
  }
  return uses;
}
