// What every version of TypeScript has in common: nodes, types and their flags. The flags' values differ.
import {
  FALSY_BIGINT,
  FALSY_CONTENT,
  FALSY_NUMBER,
  FALSY_STRING,
  FALSY_UNKNOWN,
} from '../../../analysis/types/falsy.js';
import type { Span } from '../../../syntax/nodes.js';

export interface CheckedNode {
  /** Before its leading white space and comments. */
  readonly pos: number;
  readonly end: number;
  forEachChild(visit: (child: CheckedNode) => CheckedNode | undefined): CheckedNode | undefined;
}

export interface CheckedType {
  readonly flags: number;
  readonly value?: string | number | bigint | { readonly base10Value: string };
  /** Of a template literal type. */
  readonly texts?: readonly string[];
  /** The members of a union or an intersection: as a field before version 7, and from a method since. */
  readonly types?: readonly CheckedType[];
  getTypes?(): readonly CheckedType[];
  getSymbol(): { readonly name: string } | undefined;
}

export interface Checker {
  getTypeAtLocation(node: CheckedNode): CheckedType | undefined;
  getBaseConstraintOfType(type: CheckedType): CheckedType | undefined;
}

type FlagName =
  | `${'Number' | 'BigInt' | 'String'}${'' | 'Literal'}`
  | 'Any'
  | 'Unknown'
  | 'Object'
  | 'TemplateLiteral'
  | 'StringMapping'
  | 'UnionOrIntersection'
  | 'Intersection'
  | 'Instantiable';

export type TypeFlags = Readonly<Record<FlagName, number>>;

export interface CheckedFile {
  readonly root: CheckedNode;
  readonly checker: Checker;
  readonly flags: TypeFlags;
}

/** One version of TypeScript, for one run. */
export interface Driver {
  /** The file in its project, with that text in place of what is on disk. Null where no project takes it. */
  open(filename: string, text: string): CheckedFile | null;
  close(): void;
}

function innermostNode(root: CheckedNode, { start, end }: Span): CheckedNode {
  for (let node = root; ;) {
    const child = node.forEachChild((one) => (one.pos <= start && one.end >= end ? one : undefined));
    if (!child) return node;
    node = child;
  }
}

function ofMembers(file: CheckedFile, type: CheckedType): number {
  const members = type.getTypes?.() ?? type.types ?? [];
  const each = members.map((member) => ofType(file, member));
  const values = each.reduce((sum, one) => sum | one, 0);
  if (type.flags & file.flags.Intersection) return values & ~FALSY_UNKNOWN || values;
  // Narrowing takes the alias off a `ReactNode`, but hardly another union with a number or a string lists these.
  const marksNode = (member: CheckedType): boolean =>
    (member.flags & file.flags.Object) !== 0 && /^(?:ReactPortal|Iterable)$/.test(member.getSymbol()?.name ?? '');
  return values !== 0 && members.some(marksNode) ? FALSY_CONTENT : values;
}

function ofType(file: CheckedFile, type: CheckedType): number {
  const { flags: is } = file;
  const { flags, value } = type;
  if (flags & (is.Any | is.Unknown)) return FALSY_UNKNOWN;
  if (flags & is.UnionOrIntersection) return ofMembers(file, type);
  if (flags & is.Number) return FALSY_NUMBER;
  if (flags & is.BigInt) return FALSY_BIGINT;
  if (flags & (is.String | is.StringMapping)) return FALSY_STRING;
  if (flags & is.NumberLiteral) return value ? 0 : FALSY_NUMBER;
  if (flags & is.StringLiteral) return value ? 0 : FALSY_STRING;
  if (flags & is.BigIntLiteral) return Number(typeof value === 'object' ? value.base10Value : value) ? 0 : FALSY_BIGINT;
  if (flags & is.TemplateLiteral) return type.texts?.some((text) => text !== '') ? 0 : FALSY_STRING;
  if (!(flags & is.Instantiable)) return 0;
  const bound = file.checker.getBaseConstraintOfType(type);
  return bound && bound !== type ? ofType(file, bound) : FALSY_UNKNOWN;
}

/** The falsy values that the compiler allows the expression in that range. */
export function checkedFalsyValues(file: CheckedFile, expression: Span): number {
  const type = file.checker.getTypeAtLocation(innermostNode(file.root, expression));
  return type ? ofType(file, type) : FALSY_UNKNOWN;
}
