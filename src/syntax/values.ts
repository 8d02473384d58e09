// The names and values of leaf nodes, read from the source text.
import { KIND } from './codes.generated.js';
import { decodeEntities, decodeEscapes } from './escapes.js';
import type { NodeBase } from './node-base.js';
import type { Literal, TemplateElement } from './nodes.js';
import { notInlined } from './not-inlined.js';

const NAME = /(?:[$\p{ID_Continue}]|\u200c|\u200d|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/uy;

const unescapeName = (name: string): string => (name.includes('\\') ? (decodeEscapes(name, false) ?? name) : name);

export const nameOfIdentifier = notInlined((node: NodeBase): string => {
  const { tree, index, start, end } = node;
  // An identifier's range takes in its `?` and its annotation.
  if (node.head >>> 16 === 0 && tree.afterAt(index) === index + 1) return unescapeName(tree.text.slice(start, end));
  NAME.lastIndex = start;
  return unescapeName(NAME.exec(tree.text)?.[0] ?? '');
});

export const nameOfJSXIdentifier = (node: NodeBase): string => node.raw;

export const nameOfPrivateIdentifier = (node: NodeBase): string => unescapeName(node.raw.slice(1));

export const valueOfJSXText = notInlined((node: NodeBase): string => decodeEntities(node.raw));

function stringValue(node: NodeBase): string {
  const { tree } = node;
  const inner = tree.text.slice(node.start + 1, node.end - 1);
  if (tree.kindAt(tree.parentAt(node.index)) === KIND.JSXAttribute) return decodeEntities(inner);
  return decodeEscapes(inner, true) ?? inner;
}

function regexValue(raw: string): RegExp | null {
  const slash = raw.lastIndexOf('/');
  try {
    return new RegExp(raw.slice(1, slash), raw.slice(slash + 1));
  } catch {
    // ESTree gives null for a pattern that the running engine lacks.
    return null;
  }
}

export const valueOfLiteral = notInlined((node: NodeBase): Literal['value'] => {
  switch ((node as Literal).kind) {
    case 'string':
      return stringValue(node);
    case 'number':
      return /^0[0-7]+$/.test(node.raw) ? parseInt(node.raw, 8) : Number(node.raw.replaceAll('_', ''));
    case 'boolean':
      return node.raw === 'true';
    case 'bigint':
      return BigInt(node.raw.slice(0, -1).replaceAll('_', ''));
    case 'regex':
      return regexValue(node.raw);
    case 'null':
      return null;
  }
});

export function valueOfTemplateElement(node: NodeBase): TemplateElement['value'] {
  // The range takes in the delimiters: a backtick or `}` before, a backtick or `${` after.
  const raw = node.tree.text.slice(node.start + 1, node.end - ((node as TemplateElement).tail ? 1 : 2));
  return { raw, cooked: decodeEscapes(raw.replace(/\r\n?/g, '\n'), false) };
}
