// How a finding names the way that a prop takes through components.
import { placeText } from '../../analysis/file/places.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { tagName } from '../../analysis/jsx/jsx.js';
import type { Destination } from '../../analysis/server/prop-destinations.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import type { Related } from '../rule.js';

/** `<Toolbar> → <Menu> (../ui/toolbar.tsx:4)`, and the same as related locations. */
export function describeDestination(
  file: SourceFile,
  tag: JSXOpeningElement,
  { way }: Destination,
): { target: string; related: Related[] } {
  const names = [tagName(tag), ...way.map(({ name }) => name)].map((name) => `\`<${name}>\``).join(' → ');
  const last = way.at(-1);
  return {
    target: last ? `${names} (${placeText(file, last.place)})` : names,
    related: way.map(({ name, place }) => ({ place, label: `It is passed on to \`<${name}>\` here.` })),
  };
}
