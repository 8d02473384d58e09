// The generic types of TypeScript's standard library, and Flow's counterparts.
import { arrayOf, awaited, collectionOf, DATE, promiseOf } from './builtins.js';
import { findMember, hasKey, parameterOf, resultOf, signaturesOf } from './members.js';
import {
  alternativesOf,
  itemOf,
  mapType,
  NO_CALL,
  OBJECT,
  orUndefined,
  typeAt,
  UNKNOWN,
  withoutNullish,
  type Later,
  type ObjectType,
  type Type,
} from './type.js';

function fitsOne(type: Type, target: Type): boolean | null {
  if (target.kind === 'keys' && type.kind === 'primitive' && type.value !== undefined) {
    return target.has(String(type.value));
  }
  if (target.kind !== 'primitive') return null;
  if (type.kind !== 'primitive') return type.kind === 'object' ? false : null;
  return type.name === target.name && (target.value === undefined || target.value === type.value);
}

/** Whether a type that is no union extends the target. It is known for primitives alone, and null for the rest. */
export function fits(type: Type, target: Type): boolean | null {
  const answers = alternativesOf(target).map((one) => fitsOne(type, one));
  return answers.includes(true) || (answers.includes(null) ? null : false);
}

/** `Extract` keeps what fits the target, and `Exclude` what does not. */
const select = (type: Type, target: Type, keeps: boolean): Type =>
  mapType(type, (one) => {
    if (one.kind === 'keys') {
      const has = (name: string): boolean | null => {
        const listed = hasKey(target, name);
        return listed === null ? null : listed === keeps && one.has(name);
      };
      return { kind: 'keys', has };
    }
    const answer = fits(one, target);
    return answer === null ? UNKNOWN : answer === keeps ? one : null;
  });

/** An object with those members whose names are, or are not, among the keys. */
export const keyed = (keys: Later, listed: boolean, member: (name: string) => Type | null): ObjectType => ({
  kind: 'object',
  member(name) {
    const answer = hasKey(keys(), name);
    return answer === null ? UNKNOWN : answer === listed ? member(name) : null;
  },
});

const partial = (type: Type): Type =>
  mapType(type, (one) => {
    if (one.kind !== 'object') return one;
    const member = (name: string): Type | null => {
      const found = findMember(one, name);
      return found && found !== UNKNOWN ? orUndefined(found) : found;
    };
    return { kind: 'object', member, item: (place) => itemOf(one, place), signatures: () => signaturesOf(one) };
  });

/** The type that a global name stands for. */
export function globalType(name: string, args: readonly Later[]): Type {
  const first = (): Type => typeAt(args, 0);
  const second = (): Type => typeAt(args, 1);
  switch (name) {
    case 'Array':
    case 'ReadonlyArray':
    case '$ReadOnlyArray':
      return arrayOf(first);
    case 'Map':
    case 'ReadonlyMap':
    case 'Set':
    case 'ReadonlySet':
      return collectionOf(args);
    case 'Promise':
      return promiseOf(first);
    case 'Awaited':
      return awaited(first());
    case 'Date':
      return DATE;
    case 'Readonly':
    case 'Required':
    case 'NoInfer':
    case '$ReadOnly':
    case '$Exact':
      return first();
    case 'Partial':
    case '$Shape':
      return partial(first());
    case 'NonNullable':
    case '$NonMaybeType':
      return withoutNullish(first());
    case 'Pick':
    case 'Omit':
      return keyed(second, name === 'Pick', (member) => findMember(first(), member));
    case 'Record':
      return { ...keyed(first, true, second), item: second };
    case 'Extract':
    case 'Exclude':
      return select(first(), second(), name === 'Extract');
    case 'ReturnType':
      return resultOf(first(), NO_CALL);
    case 'Parameters':
      return { ...OBJECT, item: (place) => (place === null ? UNKNOWN : parameterOf(first(), place, NO_CALL)) };
    default:
      return /^(?:Function|Error|RegExp|(?:HTML|SVG)\w*Element)$/.test(name) ? OBJECT : UNKNOWN;
  }
}
