// From a value of a render, or a member of it, back to the expression that gives it.
import type { FunctionNode, Node } from '../../../syntax/nodes.js';
import { keyName, memberName, memberOfLiteral, unwrap } from '../../code/expressions.js';
import type { SourceFile } from '../../file/source-file.js';
import type { Binding } from '../../scopes/binding.js';
import { variableOfRender } from '../dependencies/captures.js';

/** The value of `node`, or the member of it that the names and indexes in `path` lead to. */
export interface Part {
  readonly node: Node;
  readonly path: readonly string[];
}

export const whole = (node: Node): Part => ({ node, path: [] });

/** A path as the detail of a question, and back. */
export const detailOf = (path: readonly string[]): string => JSON.stringify(path);
export const pathIn = (detail: string): string[] => JSON.parse(detail) as string[];

/** Real code renames a value a few times; a longer way is a cycle. */
const MOST_STEPS = 32;

/** What a variable is declared as. Null for a parameter, and where a default or an assignment may replace it. */
function declaredAs(binding: Binding, path: readonly string[]): Part | null {
  if (!binding.isConstant) return null;
  if (binding.kind === 'function' || binding.kind === 'class') return { node: binding.declaration, path };
  let target: Node = binding.identifier;
  if (target.parent.type === 'RestElement') return { node: target.parent, path };
  for (const names = [...path]; ;) {
    const parent = target.parent as Node;
    if (parent.type === 'VariableDeclarator') return parent.init && { node: parent.init, path: names };
    let name: string | null = null;
    if (parent.type === 'Property') name = keyName(parent);
    else if (parent.type === 'ArrayPattern') name = String((parent.elements as readonly unknown[]).indexOf(target));
    if (name === null) return null;
    names.unshift(name);
    target = parent.type === 'Property' ? parent.parent : parent;
  }
}

function stepBack(file: SourceFile, { node, path }: Part, owner: FunctionNode): Part | null {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
    const binding = variableOfRender(file, node, owner);
    return binding && declaredAs(binding, path);
  }
  if (node.type === 'MemberExpression') {
    const name = memberName(node);
    return name === null ? null : { node: node.object, path: [name, ...path] };
  }
  const member = path[0] === undefined ? null : memberOfLiteral(node, path[0]);
  return member && { node: member, path: path.slice(1) };
}

/** Follows the constants, destructuring and literals of `owner` as far as they are certain. */
export function traced(file: SourceFile, start: Part, owner: FunctionNode): Part {
  let part = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    part = { node: unwrap(part.node), path: part.path };
    const next = stepBack(file, part, owner);
    if (!next) break;
    part = next;
  }
  return part;
}
