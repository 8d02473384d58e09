// What a component declares of its props, whether by PropTypes or by a type.
import type { AssignmentExpression, Property, TSMethodSignature, TSPropertySignature } from '../../syntax/nodes.js';

/** The assignment is one such as `Card.propTypes.title = PropTypes.string`. */
export type PropDeclaration = Property | AssignmentExpression | TSPropertySignature | TSMethodSignature;

/** What may be read of a prop's value. */
export type Shape =
  | { readonly kind: 'any' }
  | { readonly kind: 'fields'; readonly fields: PropSet }
  /** An array, or with `keyed` an object of any keys, whose values are all alike. */
  | { readonly kind: 'items'; readonly keyed: boolean; readonly item: () => Shape }
  | { readonly kind: 'either'; readonly options: readonly Shape[] };

export const ANY_SHAPE: Shape = { kind: 'any' };

export interface DeclaredProp {
  readonly name: string;
  /** Null for a prop that is not the component's own to declare, such as the `children` that `FC` adds. */
  readonly node: PropDeclaration | null;
  readonly required: boolean;
  /** Whether another member of its union lets the caller leave it out. */
  readonly optionalElsewhere?: true;
  readonly readonly: boolean;
  /** Whether it comes with one member of a union, or with a type that `Pick` or `Omit` cuts down for this use. */
  readonly incidental?: true;
  /** Validators that belong to an object in `opaque`, such as `Custom` in `Custom.shape(…)`, allow anything. */
  readonly shape: (opaque: ReadonlySet<string>) => Shape;
}

/** Real values have a few forms. More alternatives and levels of lists come from a shape that holds itself. */
export const MOST_FORMS = 256;

export const anyShape = (): Shape => ANY_SHAPE;

/** Keeps the shape for the next read of the same prop. */
export function keptShape(make: DeclaredProp['shape']): DeclaredProp['shape'] {
  let last: { opaque: ReadonlySet<string>; shape: Shape } | null = null;
  return (opaque) => (last?.opaque === opaque ? last : (last = { opaque, shape: make(opaque) })).shape;
}

export function itemsShape(keyed: boolean, make: () => Shape): Shape {
  let item: Shape | null = null;
  return { kind: 'items', keyed, item: () => (item ??= make()) };
}

export const impliedProp = (name: string, required = false): DeclaredProp => ({
  name,
  node: null,
  required,
  readonly: false,
  shape: anyShape,
});

/** Declared props, or the fields of a shape. They are listed on first request: most callers stop at `open`. */
export class PropSet {
  /** Whether there may be more props than the file shows. */
  readonly open: boolean;
  readonly #list: () => readonly DeclaredProp[];
  #all: readonly DeclaredProp[] | null = null;
  #byName: Map<string, DeclaredProp> | null = null;

  constructor(open: boolean, list: () => readonly DeclaredProp[]) {
    this.open = open;
    this.#list = list;
  }

  /** A name comes more than once where several members of a union or an intersection declare it. */
  get all(): readonly DeclaredProp[] {
    return (this.#all ??= this.#list());
  }

  get(name: string): DeclaredProp | undefined {
    return (this.#byName ??= new Map(this.all.map((prop) => [prop.name, prop]))).get(name);
  }

  filter(keep: (prop: DeclaredProp) => boolean, open = this.open): PropSet {
    return new PropSet(open, () => this.all.filter(keep));
  }

  with(change: Partial<DeclaredProp>): PropSet {
    return new PropSet(this.open, () => this.all.map((prop) => ({ ...prop, ...change })));
  }
}

export const NO_PROPS = new PropSet(false, () => []);
export const UNKNOWN_PROPS = new PropSet(true, () => []);

function combine(sets: readonly PropSet[], merge: (props: DeclaredProp[]) => readonly DeclaredProp[]): PropSet {
  if (sets.length <= 1) return sets[0] ?? NO_PROPS;
  return new PropSet(
    sets.some((set) => set.open),
    () => merge(sets.flatMap((set) => set.all)),
  );
}

const distinct = (props: readonly DeclaredProp[], key: (prop: DeclaredProp) => unknown): DeclaredProp[] => [
  ...new Map(props.map((prop) => [key(prop), prop])).values(),
];

const byDeclaration = (prop: DeclaredProp): unknown => prop.node ?? prop.name;

/** A later declaration replaces an earlier one of its name, as in a spread or in `extends`. */
export const overlay = (sets: readonly PropSet[]): PropSet =>
  combine(sets, (props) => distinct(props, (prop) => prop.name));

/** The props that any of the sets has. */
export const union = (sets: readonly PropSet[]): PropSet =>
  combine(sets, (props) =>
    distinct(props, byDeclaration).map((prop) =>
      prop.required && !sets.every((set) => set.get(prop.name)?.required) ? { ...prop, optionalElsewhere: true } : prop,
    ),
  );

/** The props of all the sets at once: one that any of them requires is required. */
export const intersection = (sets: readonly PropSet[]): PropSet =>
  combine(sets, (props) => {
    const required = new Set(props.filter((prop) => prop.required && !prop.optionalElsewhere).map((prop) => prop.name));
    return distinct(props, byDeclaration).map((prop) =>
      !prop.required && required.has(prop.name) ? { ...prop, required: true } : prop,
    );
  });

/** The fields of a shape, of its alternatives and of its items. */
export function fieldsIn(shape: Shape): DeclaredProp[] {
  const forms = [shape];
  for (const form of forms) {
    if (forms.length > MOST_FORMS) break;
    if (form.kind === 'either') forms.push(...form.options.slice(0, MOST_FORMS));
    else if (form.kind === 'items') forms.push(form.item());
  }
  return forms.flatMap((form) => (form.kind === 'fields' ? form.fields.all : []));
}
