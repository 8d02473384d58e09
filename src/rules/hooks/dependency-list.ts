// The findings of `react-hooks/exhaustive-deps` about a list, once the callback's uses are known.
import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { throughFunctions, type Capture } from '../../analysis/hooks/dependencies/captures.js';
import { compare, type Comparison } from '../../analysis/hooks/dependencies/comparison.js';
import { readList, type Declared } from '../../analysis/hooks/dependencies/declared.js';
import { UsedPaths } from '../../analysis/hooks/dependencies/proposal.js';
import { freshValueOf, isEffectEvent, isState, isStateSetter } from '../../analysis/hooks/dependencies/stability.js';
import { unwrap } from '../../analysis/code/expressions.js';
import { freshValueInPattern } from '../../analysis/code/fresh-values.js';
import { newValueAt } from '../../analysis/hooks/results/new-values.js';
import { whole } from '../../analysis/hooks/results/parts.js';
import { mayBeCompiled } from '../../analysis/react/react-compiler.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import { isWrite } from '../../analysis/scopes/references.js';
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, remove, replace, type Edit } from '../edit.js';
import type { MessageId } from './exhaustive-deps-text.js';
import type { HookUse } from './hook-use.js';
import { memoHookFor, wayToNewValue } from './new-value-ways.js';

/** A callback, the function that it is made in, and what it takes from there. */
export interface Closure {
  readonly callback: FunctionNode;
  readonly component: FunctionNode;
  readonly captures: readonly Capture[];
}

/** Removes an element with the comma and spaces after it, so that no hole is left. */
function removeElement({ file }: HookUse, element: Node): Edit[] {
  const span = file.source.withParentheses(element);
  const comma = file.source.tokenAfter(span);
  if (comma?.value !== ',') return [remove(span)];
  let { end } = comma;
  while (file.text[end] === ' ') end++;
  return [remove(span), remove({ start: comma.start, end })];
}

/** Why a missing path may be better avoided than listed. */
function missingKind({ file }: HookUse, { captures }: Closure, path: string): MessageId {
  const uses = captures.filter(({ reference }) => reference.name === path);
  if (path === 'props' && uses.every(({ reference }) => reference.role === 'object')) return 'missingProps';
  const feedsOwnSetter = ({ reference, binding }: Capture): boolean =>
    closest(reference, (node) => {
      const setter =
        node.type === 'CallExpression' && node.callee.type === 'Identifier' && file.scopes.resolve(node.callee);
      return setter ? setter.declaration === binding.declaration && isStateSetter(file, setter) : false;
    }) !== null;
  const [first] = uses;
  return first && isState(file, first.binding) && uses.every(feedsOwnSetter) ? 'missingState' : 'missing';
}

function verdict(use: HookUse, closure: Closure, { missing, unnecessary }: Comparison): MessageId {
  if (missing.length > 0) return missing.length > 1 ? 'missing' : missingKind(use, closure, missing[0] as string);
  if (unnecessary.length === 0) return 'repeated';
  if (unnecessary.every(({ path }) => path.endsWith('.current'))) return 'mutable';
  return unnecessary.every(({ binding }) => binding === null) ? 'outside' : 'unnecessary';
}

function reportMismatch(
  use: HookUse,
  closure: Closure,
  list: Node,
  declared: readonly Declared[],
  found: Comparison,
): void {
  const { file, isEffect } = use;
  const used = new UsedPaths(closure.captures);
  const written = new Map(declared.map(({ path, node }) => [path, node.raw]));
  const spell = (path: string): string => {
    const text = written.get(path);
    return text !== undefined && (!used.has(path) || /[!(? ]/.test(text)) ? text : used.spell(path);
  };
  // A memo's list that lacks something is written anew, since it should hold just what is used.
  const { kept, missing } =
    isEffect || found.missing.length === 0 ? found : compare(file, closure.component, closure.captures, [], use);
  const paths = [...kept.map(({ path }) => path), ...used.inOrder(missing)];
  if (declared.every(({ path }, i) => path >= (declared[i - 1]?.path ?? ''))) paths.sort();
  const text = `[${paths.map(spell).join(', ')}]`;

  const array = unwrap(list);
  const hasComments = array.raw.includes('/') && file.source.commentsBetween(array.start, array.end).length > 0;
  let fix: Edit[] = [replace(array.type === 'ArrayExpression' ? array : list, text)];
  if (array.type === 'ArrayExpression' && hasComments) {
    const added = found.missing.map((path) => `${spell(path)}, `).join('');
    const dropped = [...found.unnecessary, ...found.repeated].flatMap(({ node }) => removeElement(use, node));
    fix = [insertAfter(file.source.firstToken(array), added), ...dropped];
  }
  const extra = found.unnecessary.length > 0 ? found.unnecessary : found.repeated;
  const named = new Set(found.missing.length > 0 ? found.missing : extra.map(({ path }) => path));
  const names = [...named].sort().map((path) => `\`${spell(path)}\``);
  use.report(
    list,
    verdict(use, closure, found),
    { names: names.join(', '), list: text },
    { messageId: 'setList', fix },
  );
}

/** Reports a listed variable whose value is new on every render, so that the list never matches. */
function checkFreshness(use: HookUse, { callback }: Closure, list: Node, binding: Binding): void {
  const line = (): number => use.file.source.line(list.start);
  const inPattern = use.byEvidence ? freshValueInPattern(binding) : null;
  if (inPattern) {
    const { node, made } = inPattern;
    return use.report(node, node.type === 'RestElement' ? 'freshRest' : 'freshDefault', {
      name: binding.name,
      made,
      line: line(),
    });
  }
  const made = freshValueOf(binding);
  if (made === null) return;
  const { tree } = use.file;
  const { init, name, declaration } = binding;
  const isShared = binding.references.some(
    (reference) => isWrite(reference) || !(tree.contains(callback, reference) || tree.contains(list, reference)),
  );
  const wrap = isShared &&
    init &&
    isFunction(unwrap(init)) && [insertBefore(init, 'useCallback('), insertAfter(init, ')')];
  const data = {
    name,
    made,
    wrapper: memoHookFor(made),
    line: line(),
  };
  use.report(declaration, isShared ? 'freshShared' : 'fresh', data, wrap ? { messageId: 'wrap', fix: wrap } : null);
}

/** Reports a dependency that one of the project's hooks makes anew on every render. */
function checkHookResult({ file, call }: HookUse, { component }: Closure, { node, path }: Declared): void {
  const found = newValueAt(file, whole(node), component);
  if (!found || found.way.length === 0 || mayBeCompiled(file)) return;
  const data = { hook: call.callee.raw, name: path, made: found.made, wrapper: memoHookFor(found.made) };
  file.report(node, 'freshResult', data, wayToNewValue(file, node, found));
}

const differs = ({ missing, unnecessary, repeated }: Comparison): boolean =>
  missing.length + unnecessary.length + repeated.length > 0;

/** Whether the list lacks only functions, and holds all that they use. */
function coversFunctions(use: HookUse, { component, captures }: Closure, declared: readonly Declared[]): boolean {
  const values = throughFunctions(use.file, captures, component, new Set(declared.map(({ path }) => path)));
  return !differs(compare(use.file, component, values, declared, use));
}

export function checkList(use: HookUse, closure: Closure, list: Node): void {
  const { file } = use;
  const elements = readList(file, list, closure.component);
  if (!elements) use.report(list, 'notArray');
  for (const node of elements?.others ?? []) {
    use.report(node, node.type === 'SpreadElement' ? 'spread' : node.type === 'Literal' ? 'literal' : 'complex');
  }
  const declared = elements?.declared ?? [];
  for (const { node, path, binding } of declared) {
    if (binding?.name !== path || !isEffectEvent(file, binding)) continue;
    use.report(node, 'effectEvent', { name: path }, { messageId: 'remove', fix: removeElement(use, node) });
  }
  const found = compare(file, closure.component, closure.captures, declared, use);
  if (differs(found) && !(use.followsFunctions && coversFunctions(use, closure, declared))) {
    return reportMismatch(use, closure, list, declared, found);
  }
  for (const { path, binding } of declared) if (binding?.name === path) checkFreshness(use, closure, list, binding);
  if (use.followsHooks) for (const one of declared) checkHookResult(use, closure, one);
}
