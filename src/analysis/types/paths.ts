// A path names a value, so that a test and a use can be matched: the index of a declaration, then member names.
// A constant has the path of what it is taken from, so `count` in `const { count } = props` is `props.count`.
import type { Node } from '../../syntax/nodes.js';
import { keyName, memberName, unwrap } from '../code/expressions.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';

/** Real code renames a value a few times; a longer chain is a cycle. */
const MOST_LINKS = 24;

export const SEPARATOR = '\0';

const below = (owner: string | null, name: string | null): string | null =>
  owner === null || name === null ? null : owner + SEPARATOR + name;

function pathOfTarget(file: SourceFile, target: Node, links: number): string {
  const { parent } = target;
  let path: string | null = null;
  if (links > 0 && parent?.type === 'Property')
    path = below(pathOfTarget(file, parent.parent, links - 1), keyName(parent));
  else if (parent?.type === 'VariableDeclarator' && parent.init) path = trace(file, parent.init, links - 1, true);
  // With a default, it is another value only where the first one is missing.
  else if (parent?.type === 'AssignmentPattern') path = pathOfTarget(file, parent, links - 1);
  return path ?? String(target.index);
}

function trace(file: SourceFile, expression: Node, links: number, isCopied: boolean): string | null {
  const node = unwrap(expression);
  if (links <= 0) return null;
  switch (node.type) {
    case 'ThisExpression':
      return 'this';
    case 'Identifier': {
      const binding = file.scopes.resolve(node);
      if (!binding) return node.name;
      if (binding.isConstant) return pathOfTarget(file, binding.identifier, links);
      return isCopied ? null : String(binding.identifier.index);
    }
    case 'MemberExpression': {
      const name = memberName(node) ?? trace(file, node.property, links >> 1, isCopied);
      return below(trace(file, node.object, links - 1, isCopied), name?.replaceAll(SEPARATOR, '.') ?? null);
    }
    case 'ObjectPattern':
    case 'ArrayPattern':
      return pathOfTarget(file, node, links);
    default:
      return null;
  }
}

/** The path of a variable, a member or a pattern; null for any other node. */
export const pathOf = remembered((file, node: Node) => trace(file, node, MOST_LINKS, false));
