// A dependency is a path such as `props.user.id`: a variable, and properties read from it.
import type { Identifier, Node } from '../../../syntax/nodes.js';
import { unwrap, withWrappers } from '../../code/expressions.js';
import type { Reference } from '../../scopes/binding.js';

export interface Step {
  /** The path up to and with this step, joined by dots. */
  readonly path: string;
  /** Whether the step is written `?.`. */
  readonly optional: boolean;
  /** Whether a cast or `!` comes before it, so that the path may not be safe to read during render. */
  readonly asserted: boolean;
  /** The expression that reads the path. */
  readonly node: Node;
}

/** The property that the node's parent reads from it, where it matters apart from its object. */
function propertyRead({ parent, role }: Node): string | null {
  if (role !== 'object') return null;
  if (parent?.type === 'JSXMemberExpression') return parent.property.name === 'current' ? null : parent.property.name;
  if (parent?.type !== 'MemberExpression' || parent.computed || parent.property.type !== 'Identifier') return null;
  // A method receives its object, and an assignment changes it.
  const needsObject =
    (parent.role === 'callee' && parent.parent.type === 'CallExpression') ||
    (parent.role === 'left' && parent.parent.type === 'AssignmentExpression');
  return needsObject || parent.property.name === 'current' ? null : parent.property.name;
}

/** The steps of the longest path that stands for what a reference reads. The first is the variable. */
export function stepsFrom(reference: Reference): Step[] {
  let last: Step = { path: reference.name, optional: false, asserted: false, node: reference };
  const steps = [last];
  for (let node: Node = reference; ;) {
    const outer = withWrappers(node);
    const name = propertyRead(outer);
    if (name === null) return steps;
    const asserted: boolean = last.asserted || outer !== node;
    node = outer.parent as Node;
    last = {
      path: `${last.path}.${name}`,
      optional: node.type === 'MemberExpression' && node.optional,
      asserted,
      node,
    };
    steps.push(last);
  }
}

/** The path that an expression spells, and its variable; null for any other expression. */
export function spelledPath(expression: Node): { path: string; root: Identifier } | null {
  let rest = '';
  let node = unwrap(expression);
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) {
    if (node.computed || node.property.type !== 'Identifier') return null;
    rest = `.${node.property.name}${rest}`;
  }
  return node.type === 'Identifier' ? { path: node.name + rest, root: node } : null;
}

/** The shortest of the paths that is `path` or leads to it; null where there is none. */
export function shortestPrefix(path: string, paths: { has(path: string): boolean }): string | null {
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    if (paths.has(path.slice(0, dot))) return path.slice(0, dot);
  }
  return paths.has(path) ? path : null;
}
