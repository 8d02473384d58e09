// Members and calls of a type, and the types that are made of others.
import { step } from './budget.js';
import { stringMember } from './builtins.js';
import { falsyValuesOf, FALSY_BIGINT, FALSY_CONTENT, FALSY_NUMBER } from './falsy.js';
import {
  alternativesOf,
  filterType,
  isNullishType,
  itemOf,
  later,
  mapType,
  NO_CALL,
  ownMember,
  presentAlternatives,
  union,
  UNKNOWN,
  type Call,
  type Later,
  type ObjectType,
  type Signature,
  type Type,
} from './type.js';

/** Null where no alternative of the type has such a member. */
export function findMember(type: Type, name: string): Type | null {
  if (type.kind === 'object') return ownMember(type, name);
  if (type.kind === 'primitive' && type.name === 'string') return stringMember(name);
  if (type.kind !== 'union') return isNullishType(type) ? null : UNKNOWN;
  const found = type.members.map((one) => findMember(one, name)).filter((one) => one !== null);
  return found.length > 0 ? union(found) : null;
}

export const memberOf = (type: Type, name: string): Type => findMember(type, name) ?? UNKNOWN;

const askSignatures = (type: ObjectType): readonly Signature[] => type.signatures?.() ?? [];

export const signaturesOf = (type: Type): readonly Signature[] =>
  type.kind === 'object' ? step(askSignatures, type, null, []) : [];

const isObject = (type: Type): boolean => presentAlternatives(type).every((one) => one.kind === 'object');

/** A type that is one of the candidates, though it is not known which. It tells what they all agree on. */
export function oneOf(candidates: readonly Type[]): Type {
  const [first = UNKNOWN] = candidates;
  if (candidates.length <= 1) return first;
  if (!candidates.every(isObject)) {
    const agree = candidates.every((one) => falsyValuesOf(one) === falsyValuesOf(first));
    return agree ? union(candidates) : UNKNOWN;
  }
  return {
    kind: 'object',
    member(name) {
      const found = candidates.map((one) => findMember(one, name));
      return found.every((one) => one === null) ? null : oneOf(found.map((one) => one ?? UNKNOWN));
    },
    item: (place) => oneOf(candidates.map((one) => itemOf(one, place))),
    signatures: () => candidates.flatMap(signaturesOf),
  };
}

/** Overloads are told apart by the number of arguments alone. */
function overloadsFor(type: Type, call: Call): readonly Signature[] {
  const all = signaturesOf(type);
  return all.length === 1 || call === NO_CALL ? all : all.filter((one) => one.takes?.(call.args.length) ?? true);
}

const askResult = (signature: Signature, call: Call): Type => signature.result(call);

export const resultOf = (callee: Type, call: Call): Type =>
  mapType(callee, (one) =>
    isNullishType(one) ? one : oneOf(overloadsFor(one, call).map((found) => step(askResult, found, call, UNKNOWN))),
  );

/** The type of a parameter, from the one alternative of the type that can be called. */
export function parameterOf(callee: Type, place: number, call: Call): Type {
  const signatures = alternativesOf(callee).flatMap((one) => overloadsFor(one, call));
  return oneOf(signatures.map((one) => one.parameter?.(place, call) ?? UNKNOWN));
}

/** The first part that has the member decides. A part that is not known is passed over. */
export function firstMember(parts: readonly Later[], name: string): Type | null {
  let found: Type | null = null;
  for (const part of parts) {
    const member = findMember(part(), name);
    if (member && member !== UNKNOWN) return member;
    found ??= member;
  }
  return found;
}

export function firstItem(parts: readonly Later[], place: number | null): Type {
  for (const part of parts) {
    const item = itemOf(part(), place);
    if (item !== UNKNOWN) return item;
  }
  return UNKNOWN;
}

/** Whether a value can be of both types, where neither is a union. */
export function overlaps(a: Type, b: Type): boolean {
  if (a.kind === 'primitive' && b.kind === 'primitive') {
    return a.name === b.name && (a.value === undefined || b.value === undefined || a.value === b.value);
  }
  return !((a.kind === 'primitive' && b.kind === 'object') || (a.kind === 'object' && b.kind === 'primitive'));
}

function both(a: Type, b: Type): Type {
  if (a.kind === 'unknown' || b.kind === 'unknown') return a.kind === 'unknown' ? b : a;
  if (isObject(a) && isObject(b)) return intersection([() => a, () => b]);
  const isWide = (type: Type): boolean => alternativesOf(type).some(({ kind }) => kind === 'content');
  if (isWide(a) || isWide(b)) return isWide(a) ? b : a;
  return mapType(a, (one) => {
    const common = filterType(b, (other) => overlaps(one, other));
    return one.kind === 'primitive' && one.value !== undefined && alternativesOf(common).length > 0 ? one : common;
  });
}

const MAY_SHRINK = FALSY_NUMBER | FALSY_BIGINT | FALSY_CONTENT;

/** Later parts are read only while they could still rule out a falsy number, or add members. */
function commonMember(parts: readonly Later[], name: string): Type | null {
  let found: Type | null = null;
  for (const part of parts) {
    const member = findMember(part(), name);
    if (member) found = found ? both(found, member) : member;
    if (found && found.kind !== 'unknown' && !isObject(found) && !(falsyValuesOf(found) & MAY_SHRINK)) break;
  }
  return found;
}

/** Real props have a few variants. */
const MOST_VARIANTS = 64;

function multiplyOut(parts: readonly Later[]): Type {
  let rows: Later[][] = [[]];
  for (const part of parts) {
    const options = alternativesOf(variantsOf(part()));
    if (rows.length * options.length > MOST_VARIANTS) return UNKNOWN;
    rows = rows.flatMap((row) => options.map((option) => [...row, () => option]));
  }
  return union(rows.map((row) => ({ ...intersection(row), variants: undefined })));
}

const askVariants = (type: ObjectType): Type => type.variants?.() ?? type;

/** The type as a union of its variants, where it is an intersection with a union in it. */
export const variantsOf = (type: Type): Type =>
  mapType(type, (one) => (one.kind === 'object' && one.variants ? step(askVariants, one, null, UNKNOWN) : one));

/** An intersection of object types. */
export const intersection = (parts: readonly Later[]): ObjectType => ({
  kind: 'object',
  member: (name) => commonMember(parts, name),
  item: (place) => firstItem(parts, place),
  signatures: () => parts.flatMap((part) => signaturesOf(part())),
  variants: later(() => multiplyOut(parts)),
});

function namesKey(one: Type, name: string): boolean | null {
  if (one.kind === 'keys') return one.has(name);
  if (one.kind !== 'primitive') return null;
  if (one.value !== undefined) return String(one.value) === name;
  return one.name === 'string' ? (one.truthy ? null : true) : one.name === 'number' && /^\d+$/.test(name);
}

/** Whether a type of keys, such as `'a' | 'b'` or `keyof T`, holds the name; null where that is not known. */
export function hasKey(keys: Type, name: string): boolean | null {
  let answer: boolean | null = false;
  for (const one of alternativesOf(keys)) {
    const holds = namesKey(one, name);
    if (holds) return true;
    if (holds === null) answer = null;
  }
  return answer;
}

export const keysOf = (type: Later): Type => ({
  kind: 'keys',
  has(name) {
    const member = findMember(type(), name);
    return member === UNKNOWN ? null : member !== null;
  },
});

/** The type of `value[key]`. */
export const indexed = (type: Type, key: Type): Type =>
  mapType(key, (one) => {
    const value = one.kind === 'primitive' ? one.value : undefined;
    if (value === undefined) return itemOf(type, null);
    const item = typeof value === 'number' ? itemOf(type, value) : UNKNOWN;
    return item === UNKNOWN ? memberOf(type, String(value)) : item;
  });
