// Holds a compact tree against typescript-estree's, and against the invariants of the layout.
import { inspect, isDeepStrictEqual } from 'node:util';
import { parse } from '@typescript-eslint/typescript-estree';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { Node } from '../src/syntax/nodes.js';
import type { Dialect } from '../src/syntax/parser.js';
import { kinds } from '../src/syntax/schema.js';
import type { Tree } from '../src/syntax/tree.js';

export interface Difference {
  readonly offset: number;
  readonly description: string;
}

interface Reference {
  readonly type: string;
  readonly range: readonly [number, number];
  readonly [field: string]: unknown;
}

const FILE_NAMES: Readonly<Record<Dialect, string>> = { js: 'a.jsx', ts: 'a.ts', tsx: 'a.tsx', dts: 'a.d.ts' };

export const referenceTree = (text: string, dialect: Dialect): Reference =>
  parse(text, {
    filePath: FILE_NAMES[dialect],
    jsx: dialect === 'js' || dialect === 'tsx',
    range: true,
    suppressDeprecatedPropertyWarnings: true,
  }) as unknown as Reference;

function literalKind({ regex, value }: Reference): string {
  if (regex) return 'regex';
  return value === null ? 'null' : typeof value;
}

/** The value that our field should have. typescript-estree leaves some absent values undefined. */
function expectedValue(reference: Reference, name: string): unknown {
  if (reference.type === 'Literal' && name === 'kind') return literalKind(reference);
  const field = kinds[reference.type]?.[name];
  if (reference[name] !== undefined) return reference[name];
  if (Array.isArray(field)) return field[0];
  return field === true ? false : null;
}

const childrenIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : []);

/** Compares one pair of nodes, and returns the pairs of their children. */
function compare(ours: Node, reference: Reference, report: (text: string) => void): [Node, Reference][] {
  if (ours.type !== reference.type) {
    report(`should be ${reference.type}`);
    return [];
  }
  const [start, end] = reference.range;
  if (ours.start !== start || ours.end !== end) report(`has the range ${ours.start}-${ours.end}, not ${start}-${end}`);
  const fields = kinds[ours.type] ?? {};
  for (const name of visitorKeys[ours.type] ?? []) {
    if (!(name in fields) && childrenIn(reference[name]).length > 0) report(`lacks the field ${name}`);
  }
  const pairs: [Node, Reference][] = [];
  for (const [name, field] of Object.entries(fields)) {
    const [actual, expected] = [ours[name as keyof Node], expectedValue(reference, name)];
    if (typeof field !== 'string') {
      if (!isDeepStrictEqual(actual, expected)) report(`has ${name} ${inspect(actual)}, not ${inspect(expected)}`);
      continue;
    }
    const [left, right] = [childrenIn(actual) as (Node | null)[], childrenIn(expected) as (Reference | null)[]];
    if (left.length !== right.length) report(`has ${left.length} nodes as ${name}, not ${right.length}`);
    else {
      left.forEach((child, i) => {
        if (child && right[i]) pairs.push([child, right[i]]);
        else if (child ?? right[i]) report(`differs in a hole of ${name}`);
      });
    }
  }
  if (pairs.length !== ours.tree.childrenOf(ours).length) report('has children that no field accounts for');
  return pairs;
}

/** Decorators alone may stand before the node that they belong to. */
function isInOrder(node: Node): boolean {
  const { tree, index, parent } = node;
  if (!parent) return true;
  if (node.type === 'Decorator') return true;
  return node.start >= tree.startAt(index - 1) && node.end <= parent.end;
}

export function differencesFromEstree(tree: Tree, reference: Reference): Difference[] {
  const differences: Difference[] = [];
  const pending: [Node, Reference][] = [[tree.program, reference]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [ours, theirs] = pair;
    const report = (text: string): void => {
      differences.push({ offset: ours.start, description: `${ours.type} ${text}` });
    };
    if (!isInOrder(ours)) report('is out of source order');
    if (!tree.has(ours.type)) report('is missing from the set of kinds');
    for (const children of compare(ours, theirs, report)) pending.push(children);
  }
  return differences.sort((a, b) => a.offset - b.offset);
}
