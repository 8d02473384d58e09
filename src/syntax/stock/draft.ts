import { ENUM_FLAGS, FLAG, KIND, ROLE } from '../codes.generated.js';
import type { Source } from './source.js';
import type { Maybe, Spanned, SwcNode } from './swc-ast.js';

/**
 * A child may be left as SWC's node, or as a function, to be lowered when its turn comes. So no lowering recurses, and
 * the depth of a tree never depends on the size of the stack.
 */
export type Child = Draft | SwcNode | (() => Draft);

/** A record of the compact tree before it is written. Children may be added in any order. */
export class Draft {
  kind: number;
  start: number;
  end: number;
  flags: number;
  role: number = ROLE.root;
  /** How many pairs of them stand around the node. */
  parentheses = 0;
  readonly roles: number[] = [];
  readonly children: Child[] = [];

  constructor(kind: number, start: number, end: number, flags = 0) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.flags = flags;
  }

  add(role: number, child: Maybe<Child>): this {
    if (child) {
      this.roles.push(role);
      this.children.push(child);
    }
    return this;
  }

  addAll(role: number, children: Maybe<readonly Maybe<Child>[]>): this {
    if (children) for (const child of children) this.add(role, child);
    return this;
  }

  /** A hole is given its place when it is written. */
  addElements(elements: readonly Maybe<Child>[]): this {
    for (const element of elements) this.add(ROLE.elements, element ?? new Draft(KIND.Hole, 0, 0));
    return this;
  }

  flag(bits: number, on: unknown): this {
    if (on) this.flags |= bits;
    return this;
  }

  choose(enumeration: keyof typeof ENUM_FLAGS, value: Maybe<string | boolean>): this {
    const values: Readonly<Record<string, number>> = ENUM_FLAGS[enumeration];
    this.flags |= values[String(value)] ?? 0;
    return this;
  }
}

/** Each lowering declares the shape of the node that it takes. */
export type Lowering = (node: never, source: Source) => Child;
/** By the `type` of SWC's node. */
export type Lowerings = Readonly<Record<string, Lowering>>;

/** A draft with the range of SWC's node. */
export const over = (kind: number, node: Spanned, source: Source): Draft =>
  new Draft(kind, source.start(node), source.end(node));

type Fields<Names> = Partial<Record<keyof Names, string>>;

/** The lowering of a node that only needs its fields renamed: each role and flag names the field that SWC has for it. */
export function renamed(kind: keyof typeof KIND, children: Fields<typeof ROLE> = {}, flags: Fields<typeof FLAG> = {}) {
  const code = KIND[kind];
  const roles = Object.entries(children).map(([role, field]) => ({ role: ROLE[role as keyof typeof ROLE], field }));
  const bits = Object.entries(flags).map(([flag, field]) => ({ bit: FLAG[flag as keyof typeof FLAG], field }));
  return (node: Spanned, source: Source): Draft => {
    const fields = node as unknown as Record<string, Maybe | SwcNode[]>;
    const draft = over(code, node, source);
    for (const { role, field } of roles) {
      const value = fields[field];
      if (Array.isArray(value)) draft.addAll(role, value);
      else draft.add(role, value);
    }
    for (const { bit, field } of bits) draft.flag(bit, fields[field]);
    return draft;
  };
}
