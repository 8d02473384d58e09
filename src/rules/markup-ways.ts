// How a finding names the way from a tag to the element that its component renders.
import { placeText } from '../analysis/file/places.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { Way } from '../analysis/markup/renderer.js';
import type { Related } from './rule.js';

/** A sentence for the message, and the same as a related location. `what` is as in "the `<div>`". */
export function describeWay(
  file: SourceFile,
  { names, place }: Way,
  what: string,
): { text: string; related: Related[] } {
  const label = `${names} renders ${what}`;
  if (!place) return { text: `${label}.`, related: [] };
  return { text: `${label} (${placeText(file, place)}).`, related: [{ place, label: `${label} here.` }] };
}
