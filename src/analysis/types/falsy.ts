// The truthy and the falsy values of a type.
import { DOUBT, isNullishType, literal, mapType, type Primitive, type Type } from './type.js';

/** `0` or `NaN`. */
export const FALSY_NUMBER = 1;
export const FALSY_BIGINT = 2;
export const FALSY_STRING = 4;
/** Any of those three, as a `ReactNode`. It stands in their place. */
export const FALSY_CONTENT = 8;
/** Part of the type is not known. */
export const FALSY_UNKNOWN = 16;

const FLAGS = { number: FALSY_NUMBER, bigint: FALSY_BIGINT, string: FALSY_STRING, boolean: 0, nullish: 0 };
const FALSY = { number: literal(0), bigint: literal(0n), string: literal(''), boolean: literal(false) };
const TRUTHY_UNKNOWN: Type = { kind: 'unknown', truthy: true };

const canBeFalsy = ({ truthy, value }: Primitive): boolean => !truthy && !value;

/** The falsy values of the type that React does not skip, as a sum of the flags above. */
export function falsyValuesOf(type: Type): number {
  switch (type.kind) {
    case 'primitive':
      return canBeFalsy(type) ? FLAGS[type.name] : 0;
    case 'content':
      return FALSY_CONTENT;
    case 'unknown':
      return type.truthy ? 0 : FALSY_UNKNOWN;
    case 'union': {
      const flags = type.members.reduce((sum, one) => sum | falsyValuesOf(one), 0);
      return flags & FALSY_CONTENT ? FALSY_CONTENT : flags;
    }
    default:
      return 0;
  }
}

export const truthyPart = (type: Type): Type =>
  mapType(type, (one) => {
    if (one === DOUBT) return null;
    if (one.kind === 'unknown' || one.kind === 'content') return TRUTHY_UNKNOWN;
    if (one.kind !== 'primitive' || !canBeFalsy(one)) return one;
    return isNullishType(one) || one.value !== undefined ? null : { ...one, truthy: true };
  });

export const falsyPart = (type: Type): Type =>
  mapType(type, (one) => {
    if (one.kind !== 'primitive') return one.kind === 'object' ? null : one;
    if (!canBeFalsy(one)) return null;
    return one.name === 'nullish' || one.value !== undefined ? one : FALSY[one.name];
  });
