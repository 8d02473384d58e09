// Compares what a component reads with what it declares.
import type { Node } from '../../syntax/nodes.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { ANY_SHAPE, MOST_FORMS, type PropSet, type Shape } from './prop-set.js';
import { readsOf, type Read } from './reads.js';

export interface UndeclaredRead {
  readonly node: Node;
  /** Such as `user.roles[].name`. */
  readonly path: string;
}

/** Real code reads a few levels into a prop. */
const MOST_LEVELS = 32;

const INDEX = /^\d+$/;

/** What every object inherits, such as `toString`. */
const isInherited = ({ name, node }: Read): boolean =>
  node.type !== 'Property' && name !== null && Object.hasOwn(Object.prototype, name);

/** Findings inside an undeclared prop repeat the first, so they end at `a[b.c]` and where `a?.b` is stored. */
const leavesPlainPath = ({ node }: Read): boolean =>
  node.type === 'MemberExpression' || node.parent?.parent?.type === 'ChainExpression';

/** The shape of a member; null where the shape has no such member. */
function memberShape(shape: Shape, name: string | null, opaque: ReadonlySet<string>): Shape | null {
  switch (shape.kind) {
    case 'any':
      return shape;
    case 'fields':
      if (name === null || shape.fields.open) return ANY_SHAPE;
      return shape.fields.get(name)?.shape(opaque) ?? null;
    case 'items':
      return shape.keyed || name === null || INDEX.test(name) ? shape.item() : ANY_SHAPE;
    case 'either': {
      const members = shape.options.flatMap((option) => memberShape(option, name, opaque) ?? []);
      const options = members.flatMap((member) => (member.kind === 'either' ? member.options : member));
      if (options.length > MOST_FORMS || options.includes(ANY_SHAPE)) return ANY_SHAPE;
      return options.length > 1 ? { kind: 'either', options } : (options[0] ?? null);
    }
  }
}

/** The reads that `declared` does not cover, and the reads inside those. `opaque` is as for a prop's `shape`. */
export function undeclaredReads(
  file: SourceFile,
  reads: readonly Read[],
  declared: PropSet,
  opaque: ReadonlySet<string>,
): UndeclaredRead[] {
  const found: UndeclaredRead[] = [];
  const visit = (read: Read, owner: Shape | null, ownerPath: string, level: number): void => {
    const { name, node, holder } = read;
    if (!read.certain || !holder || level > MOST_LEVELS) return;
    const shape = owner && memberShape(owner, name, opaque);
    if (shape?.kind === 'any' || (level === 0 && !holder.isPattern && isWrite(holder.node))) return;
    const isElement = name === null || (level > 0 && INDEX.test(name));
    const path = isElement ? `${ownerPath}[]` : level > 0 ? `${ownerPath}.${name}` : name;
    if (!shape && !isElement && !isInherited(read)) found.push({ node, path });
    if (!shape && leavesPlainPath(read)) return;
    for (const inner of readsOf(file, [holder]).list) visit(inner, shape, path, level + 1);
  };
  const props: Shape = { kind: 'fields', fields: declared };
  for (const read of reads) visit(read, props, '', 0);
  return found;
}
