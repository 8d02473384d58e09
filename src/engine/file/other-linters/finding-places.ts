// A comment for another linter stands where that linter reports, which is not always where we do.
import type { LintMessage } from '../../../results/results.js';
import type { Node } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Silence } from './silence.js';

export const EXHAUSTIVE_DEPS = 'react-hooks/exhaustive-deps';

/** We report these at an attribute, and Biome at the start of its tag. */
const AT_TAG_IN_BIOME =
  /^jsx-a11y\/(?:aria-props|aria-role|mouse-events-have-key-events|no-interactive-element-to-noninteractive-role)$/;

function hookCallAround(node: Node | null): Node[] {
  for (; node; node = node.parent) {
    if (node.type !== 'CallExpression') continue;
    const { callee } = node;
    const name = callee.type === 'MemberExpression' ? callee.property : callee;
    if (name.type === 'Identifier' && /^use[A-Z0-9]/.test(name.name)) return [node];
  }
  return [];
}

/** For a value that changes on every render, we report its declaration. These are its entries in dependency arrays. */
function entriesListing(tree: Tree, node: Node): Node[] {
  const declaration = node.role === 'id' ? node.parent : node;
  if (declaration?.type !== 'VariableDeclarator' && declaration?.type !== 'FunctionDeclaration') return [];
  const block = declaration.type === 'VariableDeclarator' ? declaration.parent?.parent : declaration.parent;
  if (declaration.id?.type !== 'Identifier' || !block) return [];
  return tree
    .spelled(declaration.id.name)
    .filter(({ parent }) => parent?.type === 'ArrayExpression' && parent.role === 'arguments')
    .filter((entry) => tree.contains(block, entry));
}

/** Both report a value that changes on every render in the array. Biome reports all else at the hook's name. */
function hookPlaces(tree: Tree, node: Node, linter: Silence['linter']): number[] {
  const entries = entriesListing(tree, node);
  if (linter === 'oxlint') return entries.flatMap(({ start, parent }) => [start, parent?.start ?? start]);
  return (entries.length > 0 ? entries : hookCallAround(node)).map(({ start }) => start);
}

/** Where we report a whole tag, the others often report one of its attributes. */
function tagPlaces(node: Node, rule: string, linter: Silence['linter']): number[] {
  const part = /^JSX(?:Identifier|NamespacedName)$/.test(node.type) ? node.parent : node;
  const isAttribute = part?.type === 'JSXAttribute';
  const tag = isAttribute ? part.parent : part;
  if (tag?.type !== 'JSXOpeningElement') return [];
  if (!isAttribute || rule === 'react/jsx-no-duplicate-props') return tag.attributes.map(({ start }) => start);
  return linter === 'biome' && AT_TAG_IN_BIOME.test(rule) ? [tag.start] : [];
}

/** The same for `createElement`, whose props are the properties of its second argument. */
function propPlaces(node: Node): number[] {
  while (node.role === 'callee' || node.role === 'object') node = node.parent as Node;
  const props = node.type === 'CallExpression' ? node.arguments[1] : null;
  return props?.type === 'ObjectExpression' ? props.properties.map(({ start }) => start) : [];
}

/** oxlint reports a missing key at the `map` whose callback returns the element. */
function mapPlaces(node: Node | null): number[] {
  while (node && !(node.role === 'arguments' && /Function/.test(node.type))) node = node.parent;
  const call = node?.parent;
  return call?.type === 'CallExpression' && call.callee.type === 'MemberExpression' ? [call.callee.property.start] : [];
}

/** The offsets, besides the finding's own, at which the other linter may report it. */
export function otherPlaces(tree: Tree, offset: number, rule: string, linter: Silence['linter']): number[] {
  const node = tree.nodeAt(offset);
  if (rule === EXHAUSTIVE_DEPS) return hookPlaces(tree, node, linter);
  const ofList = rule === 'react/jsx-key' && linter === 'oxlint' ? mapPlaces(node) : [];
  return [...tagPlaces(node, rule, linter), ...(rule.startsWith('react/') ? propPlaces(node) : []), ...ofList];
}

const entriesOf = (array: string): string[] => array.replaceAll('?.', '.').match(/[^\s,[\]]+/g) ?? [];

/** The dependencies that a finding of `exhaustive-deps` is about. */
export function dependenciesOf(tree: Tree, offset: number, { suggestions }: LintMessage): string[] {
  const node = tree.nodeAt(offset);
  const [entry] = entriesListing(tree, node);
  if (entry) return [tree.text.slice(entry.start, entry.end)];
  const fix = suggestions?.[0]?.fix;
  if (node.type !== 'ArrayExpression' || !fix) return [];
  const { text } = tree;
  const before = entriesOf(text.slice(node.start, node.end));
  const after = entriesOf(text.slice(node.start, fix.range[0]) + fix.text + text.slice(fix.range[1], node.end));
  return [...after.filter((one) => !before.includes(one)), ...before.filter((one) => !after.includes(one))];
}
