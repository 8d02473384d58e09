// Whether a value is worked out from something that only exists after the render: a ref's value, or the layout.
import type { Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { Binding } from '../scopes/binding.js';
import { patternRoot } from '../scopes/references.js';
import { hookCalledBy } from './hook-names.js';
import { isRef } from './refs.js';
import { searchBy } from './search.js';
import { valueGivenTo } from './sources.js';
import type { Holder } from './uses.js';

/** The key under which a pattern takes out the variable. */
function keyTaking(name: Node): Node | null {
  const { parent } = name.parent?.type === 'AssignmentPattern' ? name.parent : name;
  return parent?.type === 'Property' && !parent.computed ? parent.key : null;
}

/** Makes the question whether an expression, or what its variables are set to, passes a test. */
function derivesFrom(test: (file: SourceFile, node: Node) => boolean): (file: SourceFile, node: Node) => boolean {
  const search = searchBy<Holder, true>((file, holder, next) => {
    if (holder instanceof Binding) {
      for (const name of [holder.identifier, ...holder.writes]) {
        const value = name.role === 'params' ? null : valueGivenTo(patternRoot(name));
        if (!value || holder.scope.type === 'Program') continue;
        next.push(value);
        // In `const { offsetWidth: width } = node`, the key says what is read.
        const key = keyTaking(name);
        if (key && test(file, key)) return true;
      }
      return null;
    }
    if (hookCalledBy(file, holder) && hookCalledBy(file, holder) !== 'useCallback') return null;
    if (test(file, holder)) return true;
    for (const name of file.scopes.referencesIn(holder)) {
      const binding = file.scopes.resolve(name);
      if (binding) next.push(binding);
    }
    return null;
  });
  return (file, node) => search(file, node) !== null;
}

/** Whether the name is that of a member which is read: `current` in `box.current` or in `const { current } = box`. */
const takesMember = ({ role, parent }: Node): boolean =>
  role === 'property' || (role === 'key' && parent?.parent?.type === 'ObjectPattern');

const usesRef = (file: SourceFile, node: Node): boolean =>
  file.scopes.referencesIn(node).some((name) => isRef(file, name)) ||
  file.scopes.identifiersNamed('current', node).some(takesMember);

const LAYOUT =
  /^(?:(?:offset|client|scroll|inner)(?:Width|Height|Top|Left)|scroll[XY]|get(?:BoundingClientRect|ClientRects|ComputedStyle|BBox|ElementById)|querySelector(?:All)?|matchMedia)$/;

function readsLayout(file: SourceFile, node: Node): boolean {
  if (node.type !== 'Identifier') return file.tree.within(node, 'Identifier').some(({ name }) => LAYOUT.test(name));
  return LAYOUT.test(node.name) && (node.role === 'key' || !file.scopes.resolve(node));
}

export const derivesFromRef = derivesFrom(usesRef);

export const derivesFromLayout = derivesFrom(readsLayout);
