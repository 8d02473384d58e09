// The refs that an effect reads in its clean-up, by when React may have changed them.
import type { FunctionNode, Identifier, MemberExpression, Node } from '../../../syntax/nodes.js';
import { enclosingFunction } from '../../code/ancestors.js';
import { branchesOf, withWrappers } from '../../code/expressions.js';
import { accessOn } from '../../code/value-uses.js';
import { remembered } from '../../file/remembered.js';
import { returnedExpressions } from '../../functions/returns.js';
import { functionBehind } from '../../modules/imports.js';
import type { Binding, Reference } from '../../scopes/binding.js';
import { isWrite } from '../../scopes/references.js';
import type { SourceFile } from '../../file/source-file.js';
import type { Capture } from './captures.js';
import { isPlainObject } from './narrow-reads.js';

/** `ref.current`, where the reference is its `ref`. */
function currentOf(reference: Reference): MemberExpression | null {
  const current = accessOn(reference, 'current');
  return current?.computed ? null : current;
}

/** Whether the effect returns the function in any form: as its body, in a branch, or by name. */
const isReturnedBy = (file: SourceFile, effect: FunctionNode, fn: Node): boolean =>
  returnedExpressions(effect)
    .flatMap(branchesOf)
    .some((value) => functionBehind(file, value) === fn);

function isInCleanUp(file: SourceFile, node: Node, effect: FunctionNode, byEvidence: boolean): boolean {
  let outermost: Node | null = null;
  for (let fn = enclosingFunction(node); fn && fn !== effect; fn = enclosingFunction(fn)) outermost = fn;
  if (!outermost) return false;
  return byEvidence
    ? isReturnedBy(file, effect, outermost)
    : withWrappers(outermost).parent?.type === 'ReturnStatement';
}

const isSetByHand = remembered((_, ref: Binding) =>
  ref.references.map(currentOf).some((current) => current && isWrite(current)),
);

/** For each ref that only React sets, the `current` of its last read in the effect's clean-up. */
export function refsReadInCleanUp(
  file: SourceFile,
  effect: FunctionNode,
  captures: readonly Capture[],
  byEvidence: boolean,
): Map<Binding, Identifier> {
  const reads = new Map<Binding, Identifier>();
  for (const { reference, binding } of captures) {
    const current = currentOf(reference);
    if (!current || !isInCleanUp(file, reference, effect, byEvidence) || isSetByHand(file, binding)) continue;
    if (byEvidence && isPlainObject(file, binding, binding.name)) continue;
    reads.set(binding, current.property as Identifier);
  }
  return reads;
}
