// What an effect may start without a cleanup, since it ends together with the thing that it is for.
import type { Expression } from '../../syntax/nodes.js';
import { memberName, unwrap } from '../code/expressions.js';
import { placeOf } from '../components/place.js';
import type { SourceFile } from '../file/source-file.js';
import { resolveAlias } from '../modules/imports.js';
import { isGivenAsRef } from '../values/refs.js';
import type { Effect } from './effects.js';

const ROOT_NAME = /^(?:(?:My)?App|Root(?:Layout)?|Providers)$/;

function runsOnce({ call }: Effect): boolean {
  const list = call.arguments[1] && unwrap(call.arguments[1]);
  return list?.type === 'ArrayExpression' && list.elements.length === 0;
}

/** Whether the effect runs once, in a component that stays until the page goes. */
export const lastsForPage = (effect: Effect): boolean =>
  runsOnce(effect) && ROOT_NAME.test(placeOf(effect.owner).name ?? '');

/** Whether the effect runs once, and the target is an element that its component renders and takes along when it unmounts. */
export function goesWithComponent(file: SourceFile, effect: Effect, target: Expression | null): boolean {
  const value = target && runsOnce(effect) ? resolveAlias(file, target) : null;
  if (value?.type !== 'MemberExpression' || memberName(value) !== 'current') return false;
  const ref = unwrap(value.object);
  return ref.type === 'Identifier' && file.scopes.resolve(ref)?.references.some(isGivenAsRef) === true;
}
