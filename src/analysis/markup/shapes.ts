// What an expression renders, or hands on as a prop, in terms of the props of its component. An `index` is that of a
// node in the file where the shape is written, or 0 where there is none.

export type Primitive = string | number | boolean | null | undefined;

export interface Constant {
  readonly kind: 'constant';
  readonly value: Primitive;
  readonly index: number;
}

export interface Unknown {
  readonly kind: 'unknown';
  /** True for a function or an object. */
  readonly isTruthy: boolean;
}

export interface Prop {
  readonly kind: 'prop';
  readonly name: string;
  /** Its default value. */
  readonly fallback: Shape | null;
}

/** A name that may stand for a component. It is looked up only when a finding could depend on it. */
export interface Name {
  readonly kind: 'name';
  readonly index: number;
  readonly text: string;
  /** The specifier that it is imported from; null for a name of the same file. */
  readonly module: string | null;
}

export interface Choice {
  readonly kind: 'choice';
  readonly index: number;
  readonly test: Test;
  readonly yes: Shape;
  readonly no: Shape;
}

export interface List {
  readonly kind: 'list';
  readonly index: number;
  readonly items: readonly Shape[];
}

export interface Tag {
  readonly kind: 'tag';
  readonly index: number;
  /** A constant for an element of the DOM. */
  readonly type: Shape;
  readonly entries: readonly Entry[];
  /** Those that can give it children, where the others are still unread. */
  readonly contentEntries?: readonly Entry[];
  readonly children: Shape | null;
  /** The props that it or a tag in it hands on. `ALL_PROPS` stands for a spread of them. */
  readonly passed: readonly string[];
}

export type Shape = Constant | Unknown | Prop | Name | Choice | List | Tag;

export type Entry =
  | { readonly kind: 'attribute'; readonly name: string; readonly value: Shape; readonly index: number }
  /** A spread of the component's props, without those that it has taken out. */
  | { readonly kind: 'props'; readonly omitted: readonly string[] }
  /** A spread of anything else. */
  | { readonly kind: 'spread' };

export type Test =
  | { readonly kind: 'truthy'; readonly of: Shape }
  | { readonly kind: 'equals'; readonly of: Shape; readonly value: Primitive }
  /** It depends on that value in some other way, as `items.length > 0` does on `items`. */
  | { readonly kind: 'reads'; readonly of: Shape }
  | { readonly kind: 'not'; readonly test: Test }
  | { readonly kind: 'all'; readonly tests: readonly Test[] };

export const ALL_PROPS = '...';

export const UNKNOWN: Unknown = { kind: 'unknown', isTruthy: false };
export const SOME_OBJECT: Unknown = { kind: 'unknown', isTruthy: true };
export const NOTHING: Constant = { kind: 'constant', value: undefined, index: 0 };
export const UNKNOWN_TEST: Test = { kind: 'truthy', of: UNKNOWN };
export const UNKNOWN_SPREAD: Entry = { kind: 'spread' };

export const constant = (value: Primitive, index = 0): Constant => ({ kind: 'constant', value, index });

export const prop = (name: string, fallback: Shape | null = null): Prop => ({ kind: 'prop', name, fallback });

export const choice = (test: Test, yes: Shape, no: Shape, index = 0): Choice => ({
  kind: 'choice',
  index,
  test,
  yes,
  no,
});

export const list = (items: readonly Shape[], index = 0): List => ({ kind: 'list', index, items });

export const not = (test: Test): Test => ({ kind: 'not', test });

export const tag = (type: Shape, entries: readonly Entry[], children: Shape | null = null, index = 0): Tag => ({
  kind: 'tag',
  index,
  type,
  entries,
  children,
  passed: [],
});

/** Whether React makes a text node of it. */
export const isText = ({ value }: Constant): boolean =>
  typeof value === 'number' || (typeof value === 'string' && value !== '');

/** Icons are the most numerous components, and an `<svg>` is seldom a fault. So their files are mostly left unread. */
export const isImportedIcon = ({ module, text }: Name): boolean =>
  module !== null && ((/^Icon[A-Z]|[a-z]Icon$/.test(text) && !/Button|Link/.test(text)) || /\bicons\b/.test(module));
