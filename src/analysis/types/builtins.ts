// The values of the standard library, as far as they lead to numbers and strings.
import { resultOf } from './members.js';
import {
  BIGINT,
  BOOLEAN,
  functionType,
  itemOf,
  literal,
  mapType,
  NATURAL,
  NO_CALL,
  NULLISH,
  NUMBER,
  OBJECT,
  orUndefined,
  returning,
  STRING,
  typeAt,
  union,
  UNKNOWN,
  widened,
  type Call,
  type Later,
  type ObjectType,
  type Type,
} from './type.js';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Methods whose name alone tells what they return. */
export const GIVES_BOOLEAN = words('includes some every startsWith endsWith has test isArray');
export const GIVES_NUMBER = words('indexOf lastIndexOf findIndex findLastIndex getTime charCodeAt localeCompare');
export const GIVES_STRING = words(
  'trim trimStart trimEnd toLowerCase toUpperCase toString toFixed toLocaleString substring padStart padEnd charAt',
);

const KEEPS_ITEMS = words('filter slice concat sort reverse toSorted toReversed');
const FINDS_ITEM = words('find findLast at pop shift');

function commonMethod(name: string): Type {
  if (GIVES_BOOLEAN.has(name)) return returning(BOOLEAN);
  if (GIVES_STRING.has(name)) return returning(STRING);
  return GIVES_NUMBER.has(name) ? returning(NUMBER) : UNKNOWN;
}

export function stringMember(name: string): Type {
  if (name === 'length') return NATURAL;
  if (name === 'split') return returning(arrayOf(() => STRING));
  return /^(?:slice|replace|replaceAll|repeat)$/.test(name) ? returning(STRING) : commonMethod(name);
}

/** The type that a callback is expected to have. */
export const taking = (...parameters: Later[]): Type =>
  functionType({ result: () => UNKNOWN, parameter: (place) => typeAt(parameters, place) });

export const resultOfArgument = ({ args }: Call, place: number): Type => resultOf(typeAt(args, place), NO_CALL);

/** The first type argument where it is written, and else what the arguments tell. */
export const stated = (call: Call, inferred: Later): Type => (call.typeArguments[0] ?? inferred)();

function arrayMethod(item: Later, name: string): Type {
  const iterates = (result: (call: Call) => Type): Type =>
    functionType({ result, parameter: (place) => (place === 0 ? taking(item, () => NATURAL) : UNKNOWN) });
  if (KEEPS_ITEMS.has(name)) return iterates(() => arrayOf(item));
  if (FINDS_ITEM.has(name)) return iterates(() => orUndefined(item()));
  switch (name) {
    case 'map':
      return iterates((call) => arrayOf(() => stated(call, () => resultOfArgument(call, 0))));
    case 'flat':
    case 'flatMap':
      return iterates(() => arrayOf(() => UNKNOWN));
    case 'forEach':
      return iterates(() => NULLISH);
    case 'join':
      return returning(STRING);
    case 'reduce':
      return functionType({ result: (call) => stated(call, () => widened(typeAt(call.args, 1))) });
    default:
      return commonMethod(name);
  }
}

export const arrayOf = (item: Later): ObjectType => ({
  kind: 'object',
  name: 'Array',
  args: [item],
  member: (name) => (name === 'length' ? NATURAL : arrayMethod(item, name)),
  item,
});

/** A list whose first elements are known by their place. `rest` is the type of any after them. */
export function tupleOf(items: readonly Later[], rest: Later | null = null): ObjectType {
  const any = (): Type => union([...items, ...(rest ? [rest] : [])].map((item) => item()));
  const list = arrayOf(any);
  return {
    ...list,
    member: (name) => (name === 'length' && !rest ? literal(items.length) : list.member(name)),
    item: (place) => (place === null ? any() : (items[place] ?? rest ?? (() => UNKNOWN))()),
  };
}

export const promiseOf = (value: Later): ObjectType => ({ ...OBJECT, name: 'Promise', args: [value] });

export const awaited = (type: Type): Type =>
  mapType(type, (one) => (one.kind === 'object' && one.name === 'Promise' ? typeAt(one.args, 0) : one));

export const COLLECTION = 'Map or Set';

export const collectionOf = (args: readonly Later[]): ObjectType => ({
  kind: 'object',
  name: COLLECTION,
  member(name) {
    if (name === 'get') return functionType({ result: () => orUndefined(typeAt(args, 1)) });
    return name === 'size' ? NATURAL : commonMethod(name);
  },
});

export const DATE: ObjectType = {
  kind: 'object',
  member: (name) => (name.startsWith('get') ? returning(NUMBER) : UNKNOWN),
};

const withMembers = (base: ObjectType, members: Readonly<Record<string, Type>>): ObjectType => ({
  ...base,
  member: (name) => (Object.hasOwn(members, name) ? (members[name] as Type) : commonMethod(name)),
});

const listFrom = functionType({
  result: (call) =>
    arrayOf(() => (call.args.length > 1 ? resultOfArgument(call, 1) : itemOf(typeAt(call.args, 0), null))),
  parameter: (place, { args }) => {
    const item = (): Type => itemOf(typeAt(args, 0), null);
    return place === 1 ? taking(item, () => NATURAL) : UNKNOWN;
  },
});

function objectFunctions(): ObjectType {
  const values = ({ args }: Call): Later => {
    return () => itemOf(typeAt(args, 0), null);
  };
  return withMembers(OBJECT, {
    keys: returning(arrayOf(() => STRING)),
    values: functionType({ result: (call) => arrayOf(values(call)) }),
    entries: functionType({ result: (call) => arrayOf(() => tupleOf([() => STRING, values(call)])) }),
    freeze: functionType({ result: ({ args }) => typeAt(args, 0) }),
  });
}

/** The type of a global variable. */
export function globalValue(name: string): Type {
  switch (name) {
    case 'undefined':
      return NULLISH;
    case 'NaN':
      return literal(NaN, true);
    case 'Infinity':
      return literal(Infinity, true);
    case 'Boolean':
    case 'isNaN':
    case 'isFinite':
      return returning(BOOLEAN);
    case 'parseInt':
    case 'parseFloat':
      return returning(NUMBER);
    case 'Number':
      return withMembers(returning(NUMBER), { parseInt: returning(NUMBER), parseFloat: returning(NUMBER) });
    case 'BigInt':
      return returning(BIGINT);
    case 'String':
      return returning(STRING);
    case 'Math':
      return { kind: 'object', member: (member) => (/^[a-z]/.test(member) ? returning(NUMBER) : UNKNOWN) };
    case 'Date':
      return { ...OBJECT, instance: () => DATE };
    case 'Map':
    case 'Set':
      return { ...OBJECT, instance: collectionOf };
    case 'Array':
      return withMembers(OBJECT, { from: listFrom });
    case 'Object':
      return objectFunctions();
    default:
      return UNKNOWN;
  }
}
