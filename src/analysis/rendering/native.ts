// Where React Native draws the output, and throws on text outside of `<Text>`.
import type { Node } from '../../syntax/nodes.js';
import { closestOfType } from '../code/ancestors.js';
import type { SourceFile } from '../file/source-file.js';
import { isHostTag, tagName } from '../jsx/jsx.js';

const usesReactNative = ({ tree, project, filename }: SourceFile): boolean =>
  tree.all('ImportDeclaration').some(({ source }) => source.value === 'react-native') ||
  project.declaredRange(filename, 'react-native') !== null;

/** Whether the node stands in a package that uses React Native, and not directly in a DOM element or a `Text`. */
export function forbidsBareText(file: SourceFile, node: Node): boolean {
  const tag = node.parent?.role === 'children' ? closestOfType(node, 'JSXElement')?.openingElement : null;
  return !(tag && (isHostTag(tag) || tagName(tag).endsWith('Text'))) && file.fact(usesReactNative);
}
