import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { thisOwner } from '../code/ancestors.js';
import type { SourceFile } from '../file/source-file.js';

/** Whether the function uses what an arrow takes from outside, and any other function has of its own. */
export function dependsOnForm(file: SourceFile, fn: FunctionNode): boolean {
  const uses: Node[] = [
    ...fn.tree.within(fn, 'ThisExpression'),
    ...fn.tree.within(fn, 'Super'),
    ...fn.tree.within(fn, 'MetaProperty').filter(({ meta }) => meta.name === 'new'),
    ...file.scopes.identifiersNamed('arguments', fn),
    ...file.scopes.identifiersNamed('this', fn),
  ];
  return uses.some((use) => (thisOwner(use)?.index ?? 0) <= fn.index);
}
