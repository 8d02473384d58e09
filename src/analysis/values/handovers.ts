// Where React is handed a local value. From there on it may keep the value, so the value must stay as it is.
import type { FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { alwaysPrecedes, mayPrecede } from '../control-flow/order.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { resolveAlias } from '../modules/imports.js';
import { Binding } from '../scopes/binding.js';
import { hookCalledBy, hookTaking } from './hook-names.js';
import { bodyDeclaring, callbackOf, isInRenderBody, isRenderFunction } from './render-functions.js';
import { searchBy } from './search.js';
import { isHandedToReact, MOST_WRITES, nextHolder, readsOf, usesOf, type Holder } from './uses.js';

/** The first few tell enough, and keep the check of each write short. */
const MOST_HANDOVERS = 8;

/** The use itself where React gets it, or the dependency array or hook callback that it stands in. */
function handoverAt(file: SourceFile, use: Node, body: FunctionNode | null): Node | null {
  const callback = callbackOf(file, use, body);
  if (callback) return hookTaking(file, callback) ? callback : null;
  const list = use.parent;
  const isDependency = list?.type === 'ArrayExpression' && hookCalledBy(file, list.parent) !== null;
  return isDependency || isHandedToReact(file, use) ? use : null;
}

const handoversOf = remembered((file, binding: Binding): Node[] => {
  const body = bodyDeclaring(file, binding);
  const handovers = usesOf(file, binding).flatMap((use) => handoverAt(file, use, body) ?? []);
  return handovers.sort((a, b) => a.index - b.index).slice(0, MOST_HANDOVERS);
});

/** The place where React may have been handed the variable's value before this use of it, in the same render. */
export function handoverBefore(file: SourceFile, name: Identifier): Node | null {
  const original = resolveAlias(file, name);
  const binding = file.scopes.resolve(original.type === 'Identifier' ? original : name);
  if (!binding || binding.writes.length > MOST_WRITES) return null;
  const isReplaced = (handover: Node): boolean =>
    binding.writes.some(({ parent: write }) =>
      original === name
        ? write.start > handover.start && alwaysPrecedes(write, name)
        : write.start > original.start && alwaysPrecedes(write, handover),
    );
  return handoversOf(file, binding).find((handover) => mayPrecede(handover, name) && !isReplaced(handover)) ?? null;
}

/** One step on the way from a function to where a render hands React that function, or one that uses it. */
function stepToHandover(file: SourceFile, holder: Holder, next: Holder[]): Node | null {
  if (holder instanceof Binding) {
    for (const read of readsOf(holder)) next.push(read);
    return null;
  }
  if (isHandedToReact(file, holder) && isInRenderBody(file, holder)) return holder;
  const user = holder.role === 'callee' || holder.type === 'Identifier' ? enclosingFunction(holder) : null;
  const onward = nextHolder(file, holder) ?? (isRenderFunction(file, user) ? null : user);
  if (onward) next.push(onward);
  return null;
}

/** The nearest such place. */
export const firstHandover = searchBy(stepToHandover);

/** All such places. Calls that share `seen` give each of them once. */
export function handoversOfFunction(file: SourceFile, fn: FunctionNode, seen: Set<Holder>): Node[] {
  const handovers: Node[] = [];
  const pending: Holder[] = [fn];
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    const handover = seen.has(holder) ? null : stepToHandover(file, holder, pending);
    seen.add(holder);
    if (handover) handovers.push(handover);
  }
  return handovers;
}
