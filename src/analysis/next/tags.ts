// The tags that Next.js gives a meaning to.
import type { JSXElement, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { staticString } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { usesOfImport } from '../modules/imports.js';
import { attributeValue, findAttribute, tagName, tagsNamed } from '../jsx/jsx.js';

export const tagsFrom = (file: SourceFile, module: string, exported?: string): JSXOpeningElement[] =>
  usesOfImport(file, module, exported).flatMap(({ parent }) => (parent?.type === 'JSXOpeningElement' ? parent : []));

/** The elements of that name that stand directly in another. */
export const childrenNamed = (element: Node | null, name: string): JSXElement[] =>
  element?.type === 'JSXElement' || element?.type === 'JSXFragment'
    ? element.children.filter(
        (one): one is JSXElement => one.type === 'JSXElement' && tagName(one.openingElement) === name,
      )
    : [];

/** The string that is written as the attribute's value; empty where there is none. */
export function attributeText(tag: JSXOpeningElement, name: string): string {
  const attribute = findAttribute(tag, name);
  return (attribute && staticString(attributeValue(attribute))) ?? '';
}

export const queryOf = (url: string): URLSearchParams => new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);

/** The links to a style sheet of Google Fonts. */
export const googleFontLinks = ({ tree }: SourceFile): JSXOpeningElement[] =>
  tagsNamed(tree, 'link').filter((tag) => attributeText(tag, 'href').startsWith('https://fonts.googleapis.com/css'));
