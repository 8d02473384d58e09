// The types that the inference works with. Objects are lazy: a member is worked out when it is asked for.
import { step } from './budget.js';

export type Type = Unknown | Primitive | Content | Keys | ObjectType | Union;

export interface Unknown {
  readonly kind: 'unknown';
  /** Whether a test has ruled out the falsy values that React renders. */
  readonly truthy: boolean;
}

export type PrimitiveName = 'number' | 'bigint' | 'string' | 'boolean' | 'nullish';
export type LiteralValue = number | bigint | string | boolean;

export interface Primitive {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
  /** Its only value. */
  readonly value?: LiteralValue;
  readonly truthy?: boolean;
  /** A length or a count: never negative, and never `NaN`. */
  readonly natural?: boolean;
  /** The type of a literal expression, which widens where it is the first of many values. */
  readonly fresh?: boolean;
}

/** `ReactNode`. */
export interface Content {
  readonly kind: 'content';
}

/** The result of `keyof`. `has` gives null where it is not known. */
export interface Keys {
  readonly kind: 'keys';
  has(name: string): boolean | null;
}

export interface Union {
  readonly kind: 'union';
  readonly members: readonly Exclude<Type, Union>[];
}

/** A type that is worked out on first request. */
export type Later = () => Type;

export interface Call {
  readonly typeArguments: readonly Later[];
  readonly args: readonly Later[];
}

export interface Signature {
  takes?(count: number): boolean;
  result(call: Call): Type;
  parameter?(place: number, call: Call): Type;
}

export interface ObjectType {
  readonly kind: 'object';
  /** Null where it surely has no such member. */
  member(name: string): Type | null;
  /** An element of a list, or a value of a dictionary; with no place, any of them. */
  item?(place: number | null): Type;
  signatures?(): readonly Signature[];
  /** What `new` makes of it. */
  instance?(typeArguments: readonly Later[]): Type;
  /** An intersection, multiplied out over the unions among its parts. */
  variants?(): Type;
  /** The generic type that it is an instance of, and the arguments. */
  readonly name?: string;
  readonly args?: readonly Later[];
  /** Whether it is the type of a literal whose members may widen. */
  readonly fresh?: boolean;
}

export const UNKNOWN: Unknown = { kind: 'unknown', truthy: false };
/** `any` or `unknown`, as written. Unlike a type that is not resolved, it swallows a union that it is written in. */
export const ANY: Unknown = { kind: 'unknown', truthy: false };
/** Stands beside a type that only a name suggests, so that the compiler is still asked. */
export const DOUBT: Unknown = { kind: 'unknown', truthy: false };
export const CONTENT: Content = { kind: 'content' };
export const NEVER: Union = { kind: 'union', members: [] };
export const NUMBER: Primitive = { kind: 'primitive', name: 'number' };
export const NATURAL: Primitive = { kind: 'primitive', name: 'number', natural: true };
export const BIGINT: Primitive = { kind: 'primitive', name: 'bigint' };
export const STRING: Primitive = { kind: 'primitive', name: 'string' };
export const BOOLEAN: Primitive = { kind: 'primitive', name: 'boolean' };
export const NULLISH: Primitive = { kind: 'primitive', name: 'nullish' };
/** An object or a function of which nothing more is known. */
export const OBJECT: ObjectType = { kind: 'object', member: () => UNKNOWN };

export const NO_CALL: Call = { typeArguments: [], args: [] };

export const literal = (value: LiteralValue, fresh = false): Primitive => ({
  kind: 'primitive',
  name: typeof value as PrimitiveName,
  value,
  fresh,
});

/** A cycle that leads back to a type while it is being worked out finds it unknown. */
export function later(work: () => Type): Later {
  let type: Type | null = null;
  return () => {
    if (type) return type;
    type = UNKNOWN;
    return (type = work());
  };
}

export const alternativesOf = (type: Type): Union['members'] => (type.kind === 'union' ? type.members : [type]);

export const isNullishType = (type: Type): boolean => type.kind === 'primitive' && type.name === 'nullish';

export const presentAlternatives = (type: Type): Union['members'] =>
  alternativesOf(type).filter((one) => one !== DOUBT && !isNullishType(one));

export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0] as Type;
  const members = [...new Set(types.flatMap(alternativesOf))];
  return members.length === 1 ? (members[0] as Type) : { kind: 'union', members };
}

/** Changes each alternative of a type; null drops it. */
export function mapType(type: Type, change: (one: Exclude<Type, Union>) => Type | null): Type {
  if (type.kind !== 'union') return change(type) ?? NEVER;
  const changed = type.members.map(change);
  return changed.every((one, i) => one === type.members[i]) ? type : union(changed.filter((one) => one !== null));
}

export const filterType = (type: Type, keeps: (one: Exclude<Type, Union>) => boolean): Type =>
  mapType(type, (one) => (keeps(one) ? one : null));

export const withoutNullish = (type: Type): Type => filterType(type, (one) => !isNullishType(one));

export const orUndefined = (type: Type): Type => union([type, NULLISH]);

/** Whether every value of the type, but `null` and `undefined`, is of that primitive. */
export function isOnly(type: Type, name: PrimitiveName): boolean {
  const present = presentAlternatives(type);
  return present.length > 0 && present.every((one) => one.kind === 'primitive' && one.name === name);
}

const WIDE = { number: NUMBER, bigint: BIGINT, string: STRING, boolean: BOOLEAN, nullish: NULLISH };

/** The type of a place that starts with such a value and is given others later: `1` becomes `number`. */
export const widened = (type: Type): Type =>
  mapType(type, (one) => {
    if (one.kind === 'primitive') return one.fresh || one.value === undefined ? WIDE[one.name] : one;
    if (one.kind === 'unknown') return UNKNOWN;
    if (one.kind !== 'object' || !one.fresh) return one;
    const { item } = one;
    const member = (name: string): Type => widened(ownMember(one, name) ?? UNKNOWN);
    return { kind: 'object', name: one.name, member, item: item && (() => widened(itemOf(one, null))) };
  });

const askMember = (type: ObjectType, name: string): Type | null => type.member(name);
const askItem = (type: ObjectType, place: number | null): Type => type.item?.(place) ?? UNKNOWN;

export const ownMember = (type: ObjectType, name: string): Type | null => step(askMember, type, name, UNKNOWN);

/** The type of `value[place]`; with no place, of any element. */
export const itemOf = (type: Type, place: number | null): Type =>
  mapType(type, (one) => {
    if (one.kind === 'object') return step(askItem, one, place, UNKNOWN);
    return one.kind === 'primitive' && (one.name === 'string' || one.name === 'nullish') ? WIDE[one.name] : UNKNOWN;
  });

export const functionType = (signature: Signature): ObjectType => ({ ...OBJECT, signatures: () => [signature] });

export const returning = (result: Type): ObjectType => functionType({ result: () => result });

/** The argument at that place of a list of types. */
export const typeAt = (types: readonly Later[] | undefined, place: number): Type => types?.[place]?.() ?? UNKNOWN;
