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

/** Makes the question whether an expression, or what its variables are set to, passes a test. */
function derivesFrom(test: (file: SourceFile, node: Node) => boolean): (file: SourceFile, node: Node) => boolean {
  const search = searchBy<Holder, true>((file, holder, next) => {
    if (holder instanceof Binding) {
      for (const name of [holder.identifier, ...holder.writes]) {
        const value = name.role === 'params' ? null : valueGivenTo(patternRoot(name));
        if (value && holder.scope.type !== 'Program') next.push(value);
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

const usesRef = (file: SourceFile, node: Node): boolean =>
  file.scopes.referencesIn(node).some((name) => isRef(file, name)) ||
  file.scopes.identifiersNamed('current', node).some(({ role }) => role === 'property');

const LAYOUT =
  /^(?:(?:offset|client|scroll|inner)(?:Width|Height|Top|Left)|scroll[XY]|get(?:BoundingClientRect|ClientRects|ComputedStyle|BBox|ElementById)|querySelector(?:All)?|matchMedia)$/;

const readsLayout = (file: SourceFile, node: Node): boolean =>
  file.tree.within(node, 'Identifier').some(({ name }) => LAYOUT.test(name));

export const derivesFromRef = derivesFrom(usesRef);

export const derivesFromLayout = derivesFrom(readsLayout);
