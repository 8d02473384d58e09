import type { Node } from '../../syntax/nodes.js';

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
