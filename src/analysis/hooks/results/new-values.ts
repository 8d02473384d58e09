// The values that are certain to be new on every render, also where a hook of the project makes them.
import type { CallExpression, FunctionNode, Node } from '../../../syntax/nodes.js';
import { isFunction } from '../../code/ancestors.js';
import { dottedName, memberName, unwrap } from '../../code/expressions.js';
import { freshValueKind } from '../../code/fresh-values.js';
import { placeIn, type FilePlace } from '../../file/places.js';
import type { SourceFile } from '../../file/source-file.js';
import { ownModulesOf, type Modules } from '../../modules/modules.js';
import { summaryOf, type Question } from '../../modules/summaries.js';
import { hookNameOf, resultsOf } from './hook-code.js';
import { detailOf, pathIn, traced, type Part } from './parts.js';

/** A hook on the way, and the place in it that makes the value or calls the next hook. */
export interface HookStep {
  readonly hook: string;
  readonly place: FilePlace;
}

export interface NewValue {
  /** Such as `object` or `function`. */
  readonly made: string;
  /** The expression in the asked function that makes it, or that calls the first hook. */
  readonly node: Node;
  /** Empty where the function makes it by itself. */
  readonly way: readonly HookStep[];
}

type NewResult = Pick<NewValue, 'made' | 'way'> & { readonly place: FilePlace };

const MOST_BRANCHINGS = 4;

function madeByCall({ callee, arguments: [first] }: CallExpression): string | null {
  if (callee.type !== 'MemberExpression') return null;
  if (/^Object\.(?:keys|values|entries)$|^Array\.from$/.test(dottedName(callee) ?? '')) return 'array';
  // `rows?.map(…)` is `undefined` until there are rows.
  if (callee.raw.includes('?.')) return null;
  const name = memberName(callee) ?? '';
  if (name === 'bind') return 'function';
  return /^(?:map|flatMap|filter|toSorted)$/.test(name) && first && isFunction(unwrap(first)) ? 'array' : null;
}

const madeBy = (node: Node): string | null =>
  node.type === 'CallExpression' ? madeByCall(node) : freshValueKind(node);

function newInAll(
  modules: Modules,
  file: SourceFile,
  parts: readonly Part[],
  owner: FunctionNode,
  depth: number,
): NewValue | null {
  let last: NewValue | null = null;
  for (const part of parts) if (!(last = newIn(modules, file, part, owner, depth))) break;
  return last;
}

function newIn(modules: Modules, file: SourceFile, part: Part, owner: FunctionNode, depth: number): NewValue | null {
  const { node, path } = traced(file, part, owner);
  if (node.type === 'ConditionalExpression') {
    const branches = [node.alternate, node.consequent].map((branch) => ({ node: branch, path }));
    return depth < MOST_BRANCHINGS ? newInAll(modules, file, branches, owner, depth + 1) : null;
  }
  const hook = node.type === 'CallExpression' ? hookNameOf(file, node) : null;
  if (node.type === 'CallExpression' && hook !== null) {
    const result = summaryOf(NEW_RESULT, modules, file, node.callee, detailOf(path));
    return result && { made: result.made, node, way: [{ hook, place: result.place }, ...result.way] };
  }
  const made = path.length === 0 ? madeBy(node) : null;
  return made === null ? null : { made, node, way: [] };
}

const NEW_RESULT: Question<NewResult | null> = {
  unknown: null,
  answer(modules, { file, node: hook }, detail) {
    if (!isFunction(hook)) return null;
    const parts = resultsOf(hook).map((node) => ({ node, path: pathIn(detail) }));
    const found = newInAll(modules, file, parts, hook, 0);
    return found && { made: found.made, way: found.way, place: placeIn(file, found.node) };
  },
};

/** The value, where each call of `owner` makes it anew, by itself or through a hook. */
export const newValueAt = (linted: SourceFile, part: Part, owner: FunctionNode): NewValue | null =>
  newIn(ownModulesOf(linted), linted, part, owner, 0);

/** False where `newValueAt` finds nothing. It reads no other file. */
export function mayBeNew(file: SourceFile, part: Part, owner: FunctionNode): boolean {
  const { node } = traced(file, part, owner);
  if (node.type === 'ConditionalExpression') return true;
  return (node.type === 'CallExpression' && hookNameOf(file, node) !== null) || madeBy(node) !== null;
}
