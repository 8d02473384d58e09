import { enclosingFunction, isFunction } from '../../analysis/code/ancestors.js';
import { dottedName, memberName, unwrap } from '../../analysis/code/expressions.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import { usesBeforeDeclaration } from '../../analysis/values/early-uses.js';
import { handoverBefore, handoversOfFunction } from '../../analysis/values/handovers.js';
import { hookCalledBy } from '../../analysis/values/hook-names.js';
import { isRef } from '../../analysis/values/refs.js';
import { bodyAround, bodyDeclaring, isRenderFunction } from '../../analysis/values/render-functions.js';
import { isOuterValue, ownerOf, type Owned } from '../../analysis/values/sources.js';
import { mayRunAfterRender, runsDuringRender } from '../../analysis/values/timing.js';
import type { Holder } from '../../analysis/values/uses.js';
import {
  firstValueOf,
  mutatingCalls,
  writesIn,
  type Mutation,
  type Reassignment,
} from '../../analysis/values/writes.js';
import type { FunctionNode, Identifier, MemberExpression, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { docs, messages } from './immutability-text.js';
import { compilerOptions } from './options.js';

type File = RuleFile<keyof typeof messages>;

/** What has been reported in a file: variables, and the functions that change one. */
const reported = (): Set<Holder> => new Set();
const reassigned = (): Set<Binding> => new Set();

/** The properties of DOM nodes that are there to be set. */
const DOM_PROPERTY =
  /^(?:style|dataset|scroll(?:Top|Left)|inner(?:HTML|Text)|textContent|className|tabIndex|src(?:Object)?|currentTime|volume|muted|playbackRate|indeterminate|selection(?:Start|End)|location|on[a-z]+)$/;

/** Whether some member on the way from the root to this one passes the test. */
function goesThrough(member: MemberExpression, test: (member: MemberExpression) => boolean): boolean {
  for (let node: Node = member; node.type === 'MemberExpression'; node = unwrap(node.object))
    if (test(node)) return true;
  return false;
}

const usesMobx = ({ tree }: SourceFile): boolean =>
  tree.all('ImportDeclaration').some(({ source }) => /^mobx(?:-|$)/.test(String(source.value)));

function isMadeToChange(file: File, member: MemberExpression, { kind, hook }: Owned): boolean {
  if (runsDuringRender(file, member)) return false;
  if (kind === 'argument' || kind === 'context' || (kind === 'result' && hook !== 'useMemo')) return true;
  if (kind === 'props' && file.fact(usesMobx)) return true;
  return goesThrough(member, (one) => memberName(one) === 'current' || DOM_PROPERTY.test(memberName(one) ?? ''));
}

/** The function that changes a variable of a render, where it is not that render itself. */
function callbackChanging(file: File, name: Identifier, binding: Binding | null): FunctionNode | null {
  const home = binding && bodyDeclaring(file, binding);
  const callback = bodyAround(file, name);
  return callback !== home && isRenderFunction(file, home) ? callback : null;
}

function reportHandovers(file: File, callback: FunctionNode, name: Identifier): void {
  const related = [{ place: name, label: 'It is changed here.' }];
  for (const handover of handoversOfFunction(file, callback, file.fact(reported))) {
    file.report(handover, 'changesLocal', { name: name.name }, { related });
  }
}

function checkLocal(file: File, { member, root }: Mutation, allowMutableObjects: boolean): void {
  const binding = file.scopes.resolve(root);
  const callback = callbackChanging(file, root, binding);
  if (callback) {
    const value = firstValueOf(file, root);
    const { type } = value;
    if (hookCalledBy(file, value)) return;
    const isNew = type === 'ObjectExpression' || type === 'ArrayExpression' || type === 'NewExpression';
    // What a call gives may well outlive the render, as a DOM node does.
    if (isNew || (type === 'CallExpression' && !allowMutableObjects)) reportHandovers(file, callback, root);
    return;
  }
  const handover = isRenderFunction(file, bodyAround(file, root)) ? handoverBefore(file, root) : null;
  if (!handover) return;
  const related = [{ place: handover, label: 'React gets it here.' }];
  file.report(member.object, 'handedOver', { name: root.name }, { related });
}

function checkMutation(file: File, mutation: Mutation, allowMutableObjects: boolean): void {
  const { member, root } = mutation;
  if (goesThrough(member, ({ object }) => isRef(file, object))) return;
  const data = { name: dottedName(member.object) ?? root.name };
  if (isOuterValue(file, root)) {
    if (runsDuringRender(file, member)) file.report(member.object, 'outer', data);
    return;
  }
  const owned = ownerOf(file, member.object);
  if (!owned) return checkLocal(file, mutation, allowMutableObjects);
  if (allowMutableObjects && isMadeToChange(file, member, owned)) return;
  file.report(member.object, memberName(member) === 'current' ? 'unnamedRef' : owned.kind, {
    ...data,
    hook: owned.hook ?? '',
  });
}

function checkReassignment(file: File, { name, binding }: Reassignment): void {
  const callback = callbackChanging(file, name, binding);
  if (!binding || !callback || !mayRunAfterRender(file, enclosingFunction(name) as FunctionNode)) return;
  if (!file.fact(reassigned).has(binding)) file.report(name, 'reassigned', { name: name.name });
  file.fact(reassigned).add(binding);
  if (binding.kind !== 'parameter' && !isFunction(binding.init)) reportHandovers(file, callback, name);
}

export default defineRule({
  name: 'react-hooks/immutability',
  summary: 'Do not change props, state or other values that React holds.',
  options: compilerOptions({
    allowMutableObjects: option.flag(
      'In effects and handlers, accept changes to objects that may be made for it: DOM nodes, any `current`, a context, the results and arguments of custom hooks, and props in a file that imports MobX.',
    ),
    allowUseBeforeDeclaration: option.flag(
      'Accept a callback that uses a variable which is declared further down. That works, but the React Compiler skips the component.',
    ),
  }),
  messages,
  ...docs,
  create: ([{ allowMutableObjects, allowUseBeforeDeclaration }]) => ({
    Program(_, file) {
      const { mutations, reassignments } = writesIn(file);
      for (const mutation of mutations) checkMutation(file, mutation, allowMutableObjects);
      for (const mutation of mutatingCalls(file)) checkLocal(file, mutation, allowMutableObjects);
      for (const reassignment of reassignments) checkReassignment(file, reassignment);
      if (allowUseBeforeDeclaration) return;
      for (const use of usesBeforeDeclaration(file)) file.report(use, 'beforeDeclaration', { name: use.name });
    },
  }),
});
