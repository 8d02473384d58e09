import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Node } from '../../syntax/nodes.js';
import { roleTable } from '../code/code-tables.js';
import { lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { isPascalCase } from './names.js';

const HANDS_OVER = roleTable('callee', 'arguments', 'expression', 'value', 'consequent', 'alternate', 'right');

function findUses({ tree, text }: SourceFile): Node[] {
  const uses: Node[] = [];
  for (let index = tree.firstOfKind(KIND.Identifier); index !== 0; index = tree.nextOfKind(index)) {
    const initial = text.charCodeAt(tree.startAt(index));
    if (initial < 65 || (initial > 92 && initial < 128)) continue;
    const use = tree.roleAt(index) === ROLE.property ? tree.parentAt(index) : index;
    if (HANDS_OVER[tree.roleAt(use)] && isPascalCase(lastName(tree.node(use)))) uses.push(tree.node(use));
  }
  return uses.sort((a, b) => a.index - b.index);
}

/**
 * The names and members that are spelt like a component's, and are called or handed over: as an argument, a prop, a
 * child, the value of a property, a branch, or the inside of a cast. No other node gets a view.
 */
export const capitalisedUses = (file: SourceFile): readonly Node[] => file.fact(findUses);
