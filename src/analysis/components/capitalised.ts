import { KIND, ROLE } from '../../syntax/codes.generated.js';
import { firstsOfSpellings } from '../../syntax/links.js';
import type { Node } from '../../syntax/nodes.js';
import { roleTable } from '../code/code-tables.js';
import { lastName } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { isPascalCase } from './names.js';

const HANDS_OVER = roleTable('callee', 'arguments', 'expression', 'value', 'consequent', 'alternate', 'right');

function findUses({ tree, text }: SourceFile): Node[] {
  const uses: Node[] = [];
  for (const first of firstsOfSpellings(tree)) {
    const isQuoted = tree.kindAt(first) === KIND.Literal || tree.kindAt(first) === KIND.TemplateElement;
    const initial = text.charCodeAt(tree.startAt(first) + (isQuoted ? 1 : 0));
    if (initial < 65 || (initial > 92 && initial < 128)) continue;
    for (let index = first; index !== 0; index = tree.nextSpelled(index)) {
      const use = tree.roleAt(index) === ROLE.property ? tree.parentAt(index) : index;
      if (!HANDS_OVER[tree.roleAt(use)] || tree.kindAt(index) !== KIND.Identifier) continue;
      const node = tree.node(use);
      if (isPascalCase(lastName(node))) uses.push(node);
    }
  }
  return uses.sort((a, b) => a.index - b.index);
}

/**
 * The names and members that are spelt like a component's, and are called or handed over: as an argument, a prop, a
 * child, the value of a property, a branch, or the inside of a cast. No other node gets a view.
 */
export const capitalisedUses = (file: SourceFile): readonly Node[] => file.fact(findUses);
