// Props as `propTypes` declares them.
import type { CallExpression, Expression, Node } from '../../syntax/nodes.js';
import { lastName, memberName } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import type { SourceFile } from '../file/source-file.js';
import { objectEntries } from './object-entries.js';
import {
  ANY_SHAPE,
  itemsShape,
  MOST_FORMS,
  PropSet,
  keptShape,
  type DeclaredProp,
  type PropDeclaration,
  type Shape,
} from './prop-set.js';
import type { StaticEntry, Statics } from './statics.js';

interface Validator {
  /** Without variables and `.isRequired`. */
  readonly base: Expression;
  readonly required: boolean;
}

export function validatorOf(file: SourceFile, expression: Expression): Validator {
  const value = resolveAlias(file, expression);
  const required = value.type === 'MemberExpression' && memberName(value) === 'isRequired';
  return { base: required ? resolveAlias(file, value.object) : value, required };
}

const valueOf = (node: PropDeclaration): Expression | null =>
  node.type === 'Property' ? (node.value as Expression) : node.type === 'AssignmentExpression' ? node.right : null;

/** The validator of a prop, without variables and `.isRequired`; null where a type declares the prop. */
export function validatorFor(file: SourceFile, node: PropDeclaration): Expression | null {
  const value = valueOf(node);
  return value && validatorOf(file, value).base;
}

function isOpaque({ callee }: CallExpression, opaque: ReadonlySet<string>): boolean {
  return callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && opaque.has(callee.object.name);
}

/** The entries that are assigned later, by the first name of their paths, which is taken off. */
function byFirstName(entries: readonly StaticEntry[]): Map<string | null, StaticEntry[]> {
  const groups = new Map<string | null, StaticEntry[]>();
  for (const { assignment, path } of entries) {
    const [name = null, ...rest] = path;
    const entry = { assignment, path: rest };
    if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  }
  return groups;
}

function shapeOf(
  file: SourceFile,
  expression: Expression,
  later: readonly StaticEntry[],
  opaque: ReadonlySet<string>,
  unions = new Set<Node>(),
): Shape {
  const { base } = validatorOf(file, expression);
  if (base.type !== 'CallExpression' || isOpaque(base, opaque)) return ANY_SHAPE;
  const [argument] = base.arguments;
  if (!argument || argument.type === 'SpreadElement') return ANY_SHAPE;
  const name = lastName(base.callee);
  if (name === 'shape' || name === 'exact') return { kind: 'fields', fields: propsIn(file, [argument], later) };
  if (name === 'arrayOf' || name === 'objectOf') {
    return itemsShape(name === 'objectOf', () => shapeOf(file, argument, [], opaque));
  }
  const list = resolveAlias(file, argument);
  if (name !== 'oneOfType' || list.type !== 'ArrayExpression' || list.elements.length === 0) return ANY_SHAPE;
  if (unions.has(list) || unions.add(list).size > MOST_FORMS) return ANY_SHAPE;
  const options = list.elements.map((one) =>
    one && one.type !== 'SpreadElement' ? shapeOf(file, one, [], opaque, unions) : ANY_SHAPE,
  );
  return { kind: 'either', options };
}

function propsIn(file: SourceFile, objects: readonly (Expression | null)[], entries: readonly StaticEntry[]): PropSet {
  const written = objectEntries(file, objects);
  const later = byFirstName(entries);
  return new PropSet(written.open || later.has(null), () => {
    const nodes = new Map<string, PropDeclaration>(written.byName);
    for (const [name, group] of later) {
      const whole = group.findLast((entry) => entry.path.length === 0);
      if (whole && name !== null) nodes.set(name, whole.assignment);
    }
    return [...nodes].map(([name, node]): DeclaredProp => {
      const value = valueOf(node) as Expression;
      const inner = later.get(name)?.filter((entry) => entry.path.length > 0) ?? [];
      const { required } = validatorOf(file, value);
      return {
        name,
        node,
        required,
        readonly: false,
        shape: keptShape((opaque) => shapeOf(file, value, inner, opaque)),
      };
    });
  });
}

export function propsOfPropTypes(file: SourceFile, { values, entries }: Statics): PropSet {
  const objects = values.map(({ value }) => value);
  return propsIn(file, objects, entries);
}
