import type { Node } from '../../syntax/nodes.js';
import type { Binding } from '../scopes/binding.js';

/** The last write of the variable that is complete before the use. */
export function writeBefore({ writes }: Binding, use: Node): Node | null {
  let [low, high] = [0, writes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((writes[middle] as Node).start < use.start) low = middle + 1;
    else high = middle;
  }
  // Of the writes that start earlier, only those round the use are unfinished.
  while (low-- > 0) if ((writes[low]?.parent?.end ?? Infinity) <= use.start) return writes[low] as Node;
  return null;
}
