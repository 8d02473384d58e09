// How a finding names the way from a value to the code that makes it anew.
import { placeIn, placeText } from '../../analysis/file/places.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { NewValue } from '../../analysis/hooks/results/new-values.js';
import type { Node } from '../../syntax/nodes.js';
import type { Related } from '../rule.js';

/** A sentence for the message, and the same as related locations. Both are empty where `use` itself makes the value. */
export function wayToNewValue(
  file: SourceFile,
  use: Node,
  { made, node, way }: NewValue,
): { detail?: string; related: Related[] } {
  const creates = `The ${made} is created here.`;
  const cause = way.at(-1);
  if (!cause) {
    if (file.tree.contains(use, node)) return { related: [] };
    const detail = `The ${made} is created on ${placeText(file, placeIn(file, node))}.`;
    return { detail, related: [{ place: node, label: creates }] };
  }
  const related = way.map(({ place }, i) => {
    const next = way[i + 1];
    return { place, label: next ? `It comes from \`${next.hook}\` here.` : creates };
  });
  const hooks = way.map(({ hook }) => hook).join(' → ');
  return { detail: `${hooks} (${placeText(file, cause.place)}) creates the ${made}.`, related };
}

/** The hook that keeps a value of that kind from render to render. */
export const memoHookFor = (made: string): string => (made === 'function' ? 'useCallback' : 'useMemo');
