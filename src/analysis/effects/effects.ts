// The effects of a file whose code is at hand.
import type { CallExpression, FunctionNode } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import type { SourceFile } from '../file/source-file.js';
import { functionBehind } from '../modules/imports.js';
import { callsOfHook, EFFECT_HOOKS } from '../values/hook-names.js';

export interface Effect {
  readonly call: CallExpression;
  readonly callback: FunctionNode;
  /** The component or hook that has the effect. */
  readonly owner: FunctionNode;
}

function findEffects(file: SourceFile): Effect[] {
  const effects: Effect[] = [];
  for (const call of EFFECT_HOOKS.flatMap((name) => callsOfHook(file, name))) {
    const [first] = call.arguments;
    const callback = functionBehind(file, first);
    const owner = enclosingFunction(call);
    if (callback && owner) effects.push({ call, callback, owner });
  }
  return effects;
}

export const effectsIn = (file: SourceFile): readonly Effect[] => file.fact(findEffects);
