// The keys of a rule's listeners: node types and selectors, with or without `:exit`.
import esquery, { type Selector as Query } from 'esquery/dist/esquery.min.js';
import type { EsNode } from './estree/types.js';
import { VISITOR_KEYS } from './estree/visitor-keys.js';

export interface Selector {
  readonly text: string;
  readonly isExit: boolean;
  /** The types of the nodes that it may match; null for any. */
  readonly types: readonly string[] | null;
  /** Null where the type says all. */
  readonly query: Query | null;
  /** How many tests of fields and places it holds, and how many of types. They decide the order of listeners. */
  readonly conditions: number;
  readonly typeTests: number;
}

const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'];
const CONDITIONS = ['attribute', 'field', 'nth-child', 'nth-last-child'];

function typesOf({ type, value, name, selectors = [], right }: Query): readonly string[] | null {
  if (type === 'identifier') return [value as string];
  if (type === 'class') return name === 'function' ? FUNCTIONS : null;
  if (right) return typesOf(right);
  const parts = selectors.map(typesOf);
  const known = parts.filter((part) => part !== null);
  if (type === 'matches') return known.length === parts.length ? [...new Set(known.flat())] : null;
  return type === 'compound' ? (known[0]?.filter((one) => known.every((part) => part.includes(one))) ?? null) : null;
}

/** What stands in `:has()` does not count. */
function countParts(query: Query, types: readonly string[]): number {
  const parts = query.type === 'has' ? [] : (query.selectors ?? [query.left ?? [], query.right ?? []].flat());
  return parts.reduce((sum, part) => sum + countParts(part, types), Number(types.includes(query.type)));
}

function parse(text: string): Query {
  try {
    return esquery.parse(text);
  } catch (cause) {
    throw new SyntaxError(`"${text}" is no valid selector: ${(cause as Error).message}`, { cause });
  }
}

const parsed = new Map<string, Selector>();

export function selectorOf(text: string): Selector {
  let selector = parsed.get(text);
  if (selector) return selector;
  const query = parse(text.replace(/:exit$/, ''));
  selector = {
    text,
    isExit: text.endsWith(':exit'),
    types: typesOf(query),
    query: query.type === 'identifier' ? null : query,
    conditions: countParts(query, CONDITIONS),
    typeTests: countParts(query, ['identifier']),
  };
  parsed.set(text, selector);
  return selector;
}

/** ESLint's order: the less specific first, and else by their text. */
export const bySpecificity = (a: Selector, b: Selector): number =>
  a.conditions - b.conditions || a.typeTests - b.typeTests || (a.text === b.text ? 0 : a.text < b.text ? -1 : 1);

const MATCH_OPTIONS = { visitorKeys: VISITOR_KEYS };

export const matches = ({ query }: Selector, node: EsNode, ancestry: readonly EsNode[]): boolean =>
  query === null || esquery.matches(node, query, ancestry, MATCH_OPTIONS);
