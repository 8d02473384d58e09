// React's types and functions, by name. Its declaration files are large, and need not be installed.
import { PROPS_ARGUMENT } from '../props/component-types.js';
import { arrayOf, resultOfArgument, stated, taking, tupleOf } from './builtins.js';
import { hostProps } from './host-props.js';
import { intersection, memberOf, parameterOf, resultOf, signaturesOf } from './members.js';
import {
  alternativesOf,
  BOOLEAN,
  CONTENT,
  functionType,
  isNullishType,
  mapType,
  NATURAL,
  NO_CALL,
  NUMBER,
  OBJECT,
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

const COMPONENT = 'ComponentType';

const holding = (name: string, type: Later): ObjectType => ({
  kind: 'object',
  member: (asked) => (asked === name ? type() : null),
});

const componentTaking = (props: Later): ObjectType => ({
  ...functionType({ result: () => UNKNOWN, parameter: (place) => (place === 0 ? props() : UNKNOWN) }),
  name: COMPONENT,
});

/** Whether the type is, or may be, one of React's types for a component, as opposed to a plain function type. */
export const admitsComponent = (type: Type): boolean =>
  alternativesOf(type).some((one) => one.kind === 'object' && one.name === COMPONENT);

/** The props of a function or class component. */
export const propsOf = (component: Type): Type =>
  mapType(component, (one) =>
    one.kind === 'object' && one.instance ? memberOf(one.instance([]), 'props') : parameterOf(one, 0, NO_CALL),
  );

const contextOf = (value: Later): ObjectType => ({
  kind: 'object',
  name: 'Context',
  args: [value],
  member: (name) => (name === 'Consumer' ? componentTaking(() => holding('children', () => taking(value))) : UNKNOWN),
});

const instanceWith = (args: readonly Later[]): ObjectType => ({
  kind: 'object',
  member: (name) => (name === 'props' ? typeAt(args, 0) : name === 'state' ? typeAt(args, 1) : UNKNOWN),
});

export function reactType(name: string, args: readonly Later[]): Type {
  const first = (): Type => typeAt(args, 0);
  const place = PROPS_ARGUMENT.get(name);
  if (place !== undefined) return componentTaking(() => typeAt(args, place));
  switch (name) {
    case 'ReactNode':
    case 'ReactChild':
    case 'Node':
      return CONTENT;
    case 'Key':
    case 'ReactText':
      return union([STRING, NUMBER]);
    case 'Element':
    case 'ReactElement':
    case 'CSSProperties':
      return OBJECT;
    case 'ElementType':
    case 'ComponentClass':
      return componentTaking(first);
    case 'MemoExoticComponent':
    case 'LazyExoticComponent':
      return componentTaking(() => propsOf(first()));
    case 'PropsWithChildren':
      return intersection([...args, () => holding('children', () => CONTENT)]);
    case 'PropsWithoutRef':
    case 'PropsWithRef':
      return first();
    case 'ComponentProps':
    case 'ComponentPropsWithRef':
    case 'ComponentPropsWithoutRef':
      return mapType(first(), (one) => (one.kind === 'primitive' ? hostProps(String(one.value)) : propsOf(one)));
    case 'RefAttributes':
      return holding('ref', () => OBJECT);
    case 'RefObject':
    case 'MutableRefObject':
      return holding('current', first);
    case 'Context':
      return contextOf(first);
    case 'Component':
    case 'PureComponent':
      return instanceWith(args);
    default: {
      const tag = /^(.*)(?:HTML|SVG|DOM)(?:Attributes|Props)$/.exec(name)?.[1];
      return tag === undefined ? UNKNOWN : hostProps(tag.toLowerCase());
    }
  }
}

const giving = (result: (call: Call) => Type): Type => functionType({ result });

const firstArgument = ({ args }: Call): Type => typeAt(args, 0);

/** The type of a state, a ref or a context. Where it starts empty, what it holds later is not known. */
function heldType(call: Call, first: Later): Type {
  return stated(call, () => mapType(widened(first()), (one) => (isNullishType(one) ? UNKNOWN : one)));
}

const initialState = (call: Call): Type =>
  mapType(firstArgument(call), (one) => (signaturesOf(one).length > 0 ? resultOf(one, NO_CALL) : one));

/** The setter may be given a function, which receives the state. */
const stateAndSetter = (state: Later): Type => tupleOf([state, () => taking(() => taking(state))]);

function reducerState(call: Call): Type {
  const declared = parameterOf(firstArgument(call), 0, NO_CALL);
  return declared.kind === 'unknown' && call.args.length === 2 ? widened(typeAt(call.args, 1)) : declared;
}

/** What a context provides, or what `use` reads from a promise. */
export const contextValue = (source: Type): Type =>
  mapType(source, (one) =>
    one.kind === 'object' && (one.name === 'Context' || one.name === 'Promise') ? typeAt(one.args, 0) : UNKNOWN,
  );

/** `memo` and `forwardRef`, with the place of the props among their type arguments. */
function wrapper(place: number): Type {
  const written = ({ typeArguments }: Call): Type => typeAt(typeArguments, place);
  return functionType({
    result: (call) => componentTaking(() => (call.typeArguments[place] ? written(call) : propsOf(firstArgument(call)))),
    parameter: (at, call) => (at === 0 && call.typeArguments[place] ? componentTaking(() => written(call)) : UNKNOWN),
  });
}

function childrenMethod(name: string): Type {
  if (name === 'count') return returning(NATURAL);
  return name === 'toArray' || name === 'map' ? returning(arrayOf(() => UNKNOWN)) : UNKNOWN;
}

export function reactValue(name: string): Type {
  switch (name) {
    case 'useState':
      return giving((call) => stateAndSetter(() => heldType(call, () => initialState(call))));
    case 'useReducer':
      return giving((call) => tupleOf([() => reducerState(call), () => OBJECT]));
    case 'useTransition':
      return returning(tupleOf([() => BOOLEAN, () => OBJECT]));
    case 'useRef':
      return giving((call) => holding('current', () => heldType(call, () => firstArgument(call))));
    case 'useMemo':
      return giving((call) => stated(call, () => resultOfArgument(call, 0)));
    case 'useSyncExternalStore':
      return giving((call) => stated(call, () => resultOfArgument(call, 1)));
    case 'useCallback':
    case 'useDeferredValue':
      return functionType({
        result: (call) => stated(call, () => firstArgument(call)),
        parameter: (_, { typeArguments }) => typeAt(typeArguments, 0),
      });
    case 'useId':
      return returning({ ...STRING, truthy: true });
    case 'createContext':
      return giving((call) => contextOf(() => heldType(call, () => firstArgument(call))));
    case 'useContext':
    case 'use':
      return giving((call) => stated(call, () => contextValue(firstArgument(call))));
    case 'memo':
      return wrapper(0);
    case 'forwardRef':
      return wrapper(1);
    case 'isValidElement':
      return returning(BOOLEAN);
    case 'createElement':
    case 'cloneElement':
      return returning(OBJECT);
    case 'Children':
      return { kind: 'object', member: childrenMethod };
    case 'Component':
    case 'PureComponent':
      return { ...OBJECT, instance: instanceWith };
    default:
      return UNKNOWN;
  }
}
