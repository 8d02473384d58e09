// A comment for another linter stands where that linter reports, which is not always where we do.
import type { LintMessage } from '../../../results/results.js';
import type { Node } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Silence } from './silence.js';

export const EXHAUSTIVE_DEPS = 'react-hooks/exhaustive-deps';

/** We report these at an attribute, and the other linter at the start of its tag. */
const AT_TAG = {
  oxlint: /^$/,
  biome: /^$/,
};

function callsOfHookAround(node: Node | null): Node[] {
  for (; node; node = node.parent) {
    if (node.type !== 'CallExpression') continue;
    const { callee } = node;
    const name = callee.type === 'MemberExpression' ? callee.property : callee;
    if (name.type === 'Identifier' && /^use[A-Z0-9]/.test(name.name)) return [node];
  }
  return [];
}

/** For a value that changes on every render, we report its declaration. These are the arrays that list it. */
function arraysListing(tree: Tree, node: Node): Node[] {
  const declaration = node.role === 'id' ? node.parent : node;
  if (declaration?.type !== 'VariableDeclarator' && declaration?.type !== 'FunctionDeclaration') return [];
  const block = declaration.type === 'VariableDeclarator' ? declaration.parent?.parent : declaration.parent;
  if (declaration.id?.type !== 'Identifier' || !block) return [];
  return tree
    .spelled(declaration.id.name)
    .filter(({ parent }) => parent?.type === 'ArrayExpression' && parent.role === 'arguments')
    .filter((entry) => tree.contains(block, entry));
}

/** Biome reports all about a dependency array at the hook's name, and oxlint all at the array. */
function hookPlaces(tree: Tree, node: Node, linter: Silence['linter']): number[] {
  const entries = arraysListing(tree, node);
  const calls = (entries.length > 0 ? entries : [node]).flatMap(callsOfHookAround);
  if (linter === 'biome') return calls.map(({ start }) => start);
  return entries.flatMap(({ start, parent }) => [start, parent?.start ?? start]);
}

function tagPlaces(node: Node, rule: string, linter: Silence['linter']): number[] {
  let part = node;
  while (part.parent && part.type !== 'JSXOpeningElement' && part.type !== 'JSXAttribute') {
    if (part.type === 'JSXElement' || part.role === 'body') return [];
    part = part.parent;
  }
  if (part.type === 'JSXOpeningElement') return part.attributes.map(({ start }) => start);
  if (part.type !== 'JSXAttribute') return [];
  return AT_TAG[linter].test(rule) ? [part.start, part.parent?.start ?? part.start] : [part.start];
}

/** The offsets, besides the finding's own, at which the other linter may report it. */
export function otherPlaces(tree: Tree, offset: number, rule: string, linter: Silence['linter']): number[] {
  const node = tree.nodeAt(offset);
  return rule === EXHAUSTIVE_DEPS ? hookPlaces(tree, node, linter) : tagPlaces(node, rule, linter);
}

const entriesOf = (array: string): string[] => array.replaceAll('?.', '.').match(/[^\s,[\]]+/g) ?? [];

/** The dependencies that a finding of `exhaustive-deps` is about. */
export function dependenciesOf(tree: Tree, offset: number, { suggestions }: LintMessage): string[] {
  const node = tree.nodeAt(offset);
  const [entry] = arraysListing(tree, node);
  if (entry) return [tree.text.slice(entry.start, entry.end)];
  const fix = suggestions?.[0]?.fix;
  if (node.type !== 'ArrayExpression' || !fix) return [];
  const { text } = tree;
  const before = entriesOf(text.slice(node.start, node.end));
  const after = entriesOf(text.slice(node.start, fix.range[0]) + fix.text + text.slice(fix.range[1], node.end));
  return [...after.filter((one) => !before.includes(one)), ...before.filter((one) => !after.includes(one))];
}
