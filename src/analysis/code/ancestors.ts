import type { ClassNode, FunctionNode, Node, NodesByType, NodeType } from '../../syntax/nodes.js';

type MaybeNode = Node | null | undefined;

export const isFunction = (node: MaybeNode): node is FunctionNode =>
  node?.type === 'ArrowFunctionExpression' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'FunctionDeclaration';

export const isClass = (node: MaybeNode): node is ClassNode =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

export const isFunctionOrClass = (node: MaybeNode): node is FunctionNode | ClassNode =>
  isFunction(node) || isClass(node);

/** The nearest node above `node` that passes the test. */
export function closest<T extends Node>(node: Node, test: (ancestor: Node) => ancestor is T): T | null;
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | null;
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | null {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) if (test(ancestor)) return ancestor;
  return null;
}

export const closestOfType = <T extends NodeType>(node: Node, type: T): NodesByType[T] | null =>
  closest(node, (ancestor) => ancestor.type === type) as NodesByType[T] | null;

export const enclosingFunction = (node: Node): FunctionNode | null => closest(node, isFunction);

/** The function that declares the variable, at any depth of blocks; null at the top level. */
export const functionDeclaring = ({ scope }: { readonly scope: Node }): FunctionNode | null =>
  isFunction(scope) ? scope : enclosingFunction(scope);

/** The function or class that gives `this` its value at the node; null at the top level. */
export const thisOwner = (node: Node): FunctionNode | ClassNode | null =>
  closest(
    node,
    (above): above is FunctionNode | ClassNode =>
      isClass(above) || above.type === 'FunctionExpression' || above.type === 'FunctionDeclaration',
  );
