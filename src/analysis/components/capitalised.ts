import { KIND } from '../../syntax/codes.generated.js';
import type { Node } from '../../syntax/nodes.js';
import { roleTable } from '../code-tables.js';
import { lastName } from '../expressions.js';
import type { SourceFile } from '../source-file.js';
import { isPascalCase } from './names.js';

const HANDS_OVER = roleTable('callee', 'arguments', 'expression', 'value', 'consequent', 'alternate', 'right');

function findUses({ tree, text }: SourceFile): Node[] {
  const uses: Node[] = [];
  for (let index = 0; index < tree.count; index++) {
    if (!HANDS_OVER[tree.roleAt(index)]) continue;
    const kind = tree.kindAt(index);
    if (kind !== KIND.Identifier && kind !== KIND.MemberExpression) continue;
    // The last record of a member expression is its property.
    const first = text.charCodeAt(tree.startAt(kind === KIND.Identifier ? index : tree.afterAt(index) - 1));
    if (first < 65 || (first > 90 && first < 128)) continue;
    const node = tree.node(index);
    if (isPascalCase(lastName(node))) uses.push(node);
  }
  return uses;
}

/**
 * The names and members that are spelt like a component's, and are called or handed over: as an argument, a prop, a
 * child, the value of a property, a branch, or the inside of a cast. No other node gets a view.
 */
export const capitalisedUses = (file: SourceFile): readonly Node[] => file.fact(findUses);
