// What a dependency list holds.
import type { FunctionNode, Node } from '../../../syntax/nodes.js';
import { unwrap } from '../../code/expressions.js';
import type { Binding } from '../../scopes/binding.js';
import type { SourceFile } from '../../file/source-file.js';
import { variableOfRender } from './captures.js';
import { spelledPath } from './paths.js';

export interface Declared {
  readonly node: Node;
  readonly path: string;
  /** The variable that the path starts with; null where it is not the component's. */
  readonly binding: Binding | null;
}

export interface DependencyList {
  readonly declared: readonly Declared[];
  /** The elements that are no paths. */
  readonly others: readonly Node[];
}

/** Null where the expression is no array literal. */
export function readList(file: SourceFile, expression: Node, component: FunctionNode): DependencyList | null {
  const array = unwrap(expression);
  if (array.type !== 'ArrayExpression') return null;
  const declared: Declared[] = [];
  const others: Node[] = [];
  for (const node of array.elements) {
    if (!node) continue;
    const spelled = spelledPath(node);
    if (!spelled) others.push(node);
    else declared.push({ node, path: spelled.path, binding: variableOfRender(file, spelled.root, component) });
  }
  return { declared, others };
}
