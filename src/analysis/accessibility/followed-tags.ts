// Which tags are followed into their components.
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { rendererOf } from '../markup/renderer.js';
import { componentTagsMatching } from '../markup/markup-scans.js';
import { isImportedIcon } from '../markup/shapes.js';
import type { PageElement } from './page-element.js';
import { elementsBehind } from './rendered-element.js';
import { writtenElement } from './written-element.js';

/** What makes an icon more than a picture. */
const ACTIVE_ICON = /\s(?:on[A-Z]|aria-|role=|tabIndex=|src=)/;

function follow(file: SourceFile, tag: JSXOpeningElement): readonly PageElement[] {
  if (!writtenElement(file, tag).isFollowed) return [];
  const name = rendererOf(file).tagOf(tag).type;
  return name.kind !== 'name' || (isImportedIcon(name) && !ACTIVE_ICON.test(tag.raw)) ? [] : elementsBehind(file, tag);
}

/** By tag, and by the hint that has chosen the tags. */
const newMemory = (): Map<JSXOpeningElement | RegExp | undefined, readonly PageElement[]> => new Map();

/** The elements behind the components whose opening tags have a match of the hint, or behind all. */
export function followedElements(file: SourceFile, hint: RegExp | undefined): readonly PageElement[] {
  const memory = file.fact(newMemory);
  const known = memory.get(hint);
  if (known) return known;
  const found = componentTagsMatching(file, hint).flatMap((tag) => {
    if (!memory.has(tag)) memory.set(tag, follow(file, tag));
    return memory.get(tag) ?? [];
  });
  memory.set(hint, found);
  return found;
}
