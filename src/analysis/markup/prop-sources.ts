// Which expressions of a component are its props, or one of them.
import type { FunctionNode, Node, ObjectPattern } from '../../syntax/nodes.js';
import { keyName, memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { propsParameter } from '../functions/parameters.js';

/** Real code takes its props apart in a few steps; more is a cycle. */
const MOST_STEPS = 8;

const withoutDefault = (target: Node): Node =>
  target.parent?.type === 'AssignmentPattern' && target.role === 'left' ? target.parent : target;

/** As `omittedProps`, for what is assigned to a name or a pattern. */
function omittedInTarget(file: SourceFile, owner: FunctionNode, target: Node, steps: number): readonly string[] | null {
  const whole = withoutDefault(target);
  const { parent } = whole;
  if (parent === owner) return propsParameter(owner) === whole ? [] : null;
  if (parent?.type === 'VariableDeclarator') return parent.init && omittedProps(file, owner, parent.init, steps + 1);
  if (parent?.type !== 'RestElement' || parent.parent.type !== 'ObjectPattern') return null;
  const pattern: ObjectPattern = parent.parent;
  const taken = pattern.properties.flatMap((one) => (one.type === 'Property' ? (keyName(one) ?? []) : []));
  return omittedInTarget(file, owner, pattern, steps)?.concat(taken) ?? null;
}

/** Where the expression is the props of the function, or the rest of them: the names that are taken out. Else null. */
export function omittedProps(
  file: SourceFile,
  owner: FunctionNode,
  expression: Node,
  steps = 0,
): readonly string[] | null {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return node.object.type === 'ThisExpression' && memberName(node) === 'props' ? [] : null;
  }
  const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
  const binding = isName && steps < MOST_STEPS ? file.scopes.resolveWithin(node, owner) : null;
  const omitted = binding && omittedInTarget(file, owner, binding.identifier, steps);
  return omitted && binding.isConstant ? omitted : null;
}

/** The prop that a pattern takes out under this name, and the expression of its default value. */
export function destructuredProp(
  file: SourceFile,
  owner: FunctionNode,
  declared: Node,
): { readonly name: string; readonly fallback: Node | null } | null {
  const whole = withoutDefault(declared);
  const { parent } = whole;
  const name = parent?.type === 'Property' ? keyName(parent) : null;
  if (name === null || (omittedInTarget(file, owner, parent?.parent as Node, 0)?.includes(name) ?? true)) return null;
  return { name, fallback: whole.type === 'AssignmentPattern' ? whole.right : null };
}
