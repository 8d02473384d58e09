// Which elements are fragments.
import type { JSXElement, JSXFragment, JSXIdentifier, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { originOf } from '../modules/imports.js';
import { isHostTag } from './jsx.js';
import { reactApiName } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';

/** Whether the tag is React's own `Fragment`, under any name, and so means the same as `<>`. */
export function isReactFragmentTag(file: SourceFile, tag: JSXOpeningElement): boolean {
  const { fragment } = file.settings;
  return file.mentions(fragment) && !isHostTag(tag) && reactApiName(file, tag.name) === fragment;
}

/** Preact and libraries that wrap React export a fragment under the same name. A local component is none. */
function isForeignFragment(file: SourceFile, name: JSXIdentifier): boolean {
  const { fragment } = file.settings;
  return name.name === fragment && originOf(file, name)?.path.at(-1) === fragment;
}

export function isFragment(file: SourceFile, node: Node): node is JSXElement | JSXFragment {
  if (node.type !== 'JSXElement') return node.type === 'JSXFragment';
  const tag = node.openingElement;
  return isReactFragmentTag(file, tag) || (tag.name.type === 'JSXIdentifier' && isForeignFragment(file, tag.name));
}
