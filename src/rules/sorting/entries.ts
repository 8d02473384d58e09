// The entries of an object literal or an object type, as items to sort.
import { keyName } from '../../analysis/code/expressions.js';
import type { Node, ObjectExpression, Span, TSTypeLiteral } from '../../syntax/nodes.js';
import { compareText, runsOf, type Criterion, type Run } from './order.js';
import type { List } from './reorder.js';

export type Holder = ObjectExpression | TSTypeLiteral;

export interface Entry {
  readonly node: Node;
  /** For a computed key, its text. */
  readonly name: string;
  readonly computed: boolean;
  readonly place: Span;
}

function entryOf(node: Node): Entry | null {
  if (node.type !== 'Property' && node.type !== 'TSPropertySignature' && node.type !== 'TSMethodSignature') return null;
  const name = keyName(node);
  return { node, name: name ?? node.key.raw, computed: name === null, place: node };
}

const nodesOf = (holder: Holder): readonly Node[] =>
  holder.type === 'ObjectExpression' ? holder.properties : holder.members;

export const entryRuns = (holder: Holder): Run<Entry>[] => runsOf(nodesOf(holder), entryOf);

export function entryList(holder: Holder): List {
  const bracket = holder.type === 'TSTypeLiteral' && holder.exact ? '{|'.length : '{'.length;
  return {
    nodes: nodesOf(holder),
    inside: { start: holder.start + bracket, end: holder.end - bracket },
    separated: true,
  };
}

export const alphabetical = (ignoreCase: boolean): Criterion<Entry, 'propsNotSorted'> => ({
  messageId: 'propsNotSorted',
  compare: (a, b) =>
    ignoreCase ? compareText(a.name.toLowerCase(), b.name.toLowerCase()) : compareText(a.name, b.name),
});
