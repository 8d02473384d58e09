import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';

/**
 * The parts of an expression that its falsy values come from, through constants too. TypeScript has no type for a
 * number that is not 0, so it must be asked about these: to it, `count || isOpen` can be any number.
 */
export function falsySources(file: SourceFile, expression: Node): Node[] {
  const sources: Node[] = [];
  const parts = new Set([expression]);
  for (const node of parts) {
    const binding = node.type === 'Identifier' ? file.scopes.resolve(node) : null;
    const value = binding?.kind === 'const' ? binding.init : null;
    if (value?.type === 'LogicalExpression' || value?.type === 'ConditionalExpression') parts.add(value);
    else if (node.type === 'ConditionalExpression') parts.add(node.consequent).add(node.alternate);
    else if (node.type !== 'LogicalExpression') sources.push(node);
    else if (node.operator === '||') parts.add(node.right);
    else parts.add(node.left).add(node.right);
  }
  return sources;
}
