import type { Node } from '../../syntax/nodes.js';
import type { Binding } from '../scopes/binding.js';
import { unwrap } from './expressions.js';

/** What the node makes anew each time it is evaluated, in words; null where it is no such node. */
export function freshValueKind(node: Node): string | null {
  switch (node.type) {
    case 'ObjectExpression':
      return 'object';
    case 'ArrayExpression':
      return 'array';
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return 'function';
    case 'ClassExpression':
    case 'ClassDeclaration':
      return 'class';
    case 'RestElement':
      return node.parent.type === 'ObjectPattern' ? 'object' : 'array';
    case 'NewExpression':
      return 'instance';
    case 'JSXElement':
    case 'JSXFragment':
      return 'element';
    case 'Literal':
      return node.kind === 'regex' ? 'regular expression' : null;
    default:
      return null;
  }
}

/** As `freshValueKind`, for the first branch of an expression that makes something. */
export function freshValueIn(expression: Node): string | null {
  const node = unwrap(expression);
  switch (node.type) {
    case 'ConditionalExpression':
      return freshValueIn(node.consequent) ?? freshValueIn(node.alternate);
    case 'LogicalExpression':
      return freshValueIn(node.left) ?? freshValueIn(node.right);
    case 'AssignmentExpression':
      return freshValueIn(node.right);
    default:
      return freshValueKind(node);
  }
}

/** What a pattern makes anew for the variable each time it runs: a default such as `rows = []`, or a rest. */
export function freshValueInPattern({ identifier }: Binding): { readonly node: Node; readonly made: string } | null {
  const { parent: node, role } = identifier;
  const fallback = node.type === 'AssignmentPattern' && role === 'left' ? node.right : null;
  const made = node.type === 'RestElement' ? freshValueKind(node) : fallback && freshValueIn(fallback);
  return made === null ? null : { node, made };
}
