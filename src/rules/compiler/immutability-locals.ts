// The part of `immutability` about the variables and objects of one render.
import { functionDeclaring, isFunction } from '../../analysis/code/ancestors.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import { handoverBefore, handoversOfFunction } from '../../analysis/values/handovers.js';
import { hookCalledBy } from '../../analysis/values/hook-names.js';
import { bodyAround, isInRenderBody, isRenderFunction } from '../../analysis/values/render-functions.js';
import { firstValueOf } from '../../analysis/values/sources.js';
import { mayRunAfterRender } from '../../analysis/values/timing.js';
import type { Holder } from '../../analysis/values/uses.js';
import type { Mutation, Reassignment } from '../../analysis/values/writes.js';
import type { FunctionNode, Identifier } from '../../syntax/nodes.js';
import type { File } from './immutability-text.js';

/** Each variable, and each place where a function is handed to React, has one finding. */
const reportedVariables = (): Set<Binding> => new Set();
const followedFunctions = (): Set<Holder> => new Set();

/** The callback in which a variable of a render is used here. One inside `useMemo` outlives the render, and has none. */
function callbackUsing(file: File, name: Identifier, binding: Binding | null): FunctionNode | null {
  const home = binding && functionDeclaring(binding);
  const callback = bodyAround(file, name);
  return callback !== home && isRenderFunction(file, home) ? callback : null;
}

function reportHandovers(file: File, callback: FunctionNode, name: Identifier): void {
  const related = [{ place: name, label: 'It is changed here.' }];
  for (const handover of handoversOfFunction(file, callback, file.fact(followedFunctions))) {
    file.report(handover, 'changesLocal', { name: name.name }, { related });
  }
}

export function checkLocalObject(file: File, { member, root }: Mutation, allowMutableObjects: boolean): void {
  const value = firstValueOf(file, root);
  if (hookCalledBy(file, value)) return;
  const callback = callbackUsing(file, root, file.scopes.resolve(root));
  if (callback) {
    const { type } = value;
    const isNew = type === 'ObjectExpression' || type === 'ArrayExpression' || type === 'NewExpression';
    // What a call gives may well outlive the render, as a DOM node does.
    if (isNew || (type === 'CallExpression' && !allowMutableObjects)) reportHandovers(file, callback, root);
    return;
  }
  const handover = isInRenderBody(file, root) ? handoverBefore(file, root) : null;
  if (!handover) return;
  const related = [{ place: handover, label: 'React gets it here.' }];
  file.report(member.object, 'handedOver', { name: root.name }, { related });
}

export function checkLocalVariable(file: File, { name, binding }: Reassignment): void {
  const callback = callbackUsing(file, name, binding);
  if (!binding || !callback || !mayRunAfterRender(file, callback)) return;
  const reported = file.fact(reportedVariables);
  if (!reported.has(binding)) file.report(name, 'reassigned', { name: name.name });
  reported.add(binding);
  if (binding.kind !== 'parameter' && !isFunction(binding.init)) reportHandovers(file, callback, name);
}
