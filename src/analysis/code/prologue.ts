import type { Node } from '../../syntax/nodes.js';

/** Whether the strings that open a file or a function's body hold the directive, such as `use client`. */
export function hasDirective(body: Node, directive: string): boolean {
  if (body.type !== 'Program' && body.type !== 'BlockStatement') return false;
  for (const statement of body.body) {
    const literal = statement.type === 'ExpressionStatement' ? statement.expression : null;
    if (literal?.type !== 'Literal' || literal.kind !== 'string') return false;
    if (literal.value === directive) return true;
  }
  return false;
}
