import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { frequencyOf, unitOf } from '../../analysis/control-flow/control-flow.js';
import { dependsOnlyOnConstants } from '../../analysis/code/build-constants.js';
import { lastName, withWrappers } from '../../analysis/code/expressions.js';
import {
  isCallerByEvidence,
  isInsideCaller,
  isPlainCallback,
  mayCallHooks,
  nameNodeOf,
} from '../../analysis/hooks/callers.js';
import { calledName, hookCalls, memberHookCalls } from '../../analysis/hooks/calls.js';
import { callsOtherFramework, callsPlainFunction } from '../../analysis/hooks/evidence.js';
import { maySkipItself } from '../../analysis/hooks/skipping.js';
import { originOf } from '../../analysis/modules/imports.js';
import { reactApiName } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { CallExpression, FunctionNode, Node, NodeType } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { docs, messages, type MessageId } from './rules-of-hooks-text.js';

const EFFECTS = /^use(?:Effect|LayoutEffect|InsertionEffect|EffectEvent)$/;

const liesIn = (call: Node, type: NodeType, unit: Node): boolean =>
  call.tree.has(type) && closest(call, (node) => node === unit || node.type === type) !== unit;

function isClassCode(unit: Node): boolean {
  if (!isFunction(unit)) return unit.type !== 'Program';
  const { parent, role } = withWrappers(unit);
  return role === 'value' && parent?.parent?.type === 'ClassBody';
}

/** What is wrong with calling a hook in code that is no component or hook. */
function placeFault(file: SourceFile, unit: Node, isUse: boolean, byEvidence: boolean): MessageId | null {
  if (isClassCode(unit)) return 'inClass';
  if (!isFunction(unit)) return 'topLevel';
  if (nameNodeOf(unit)) return 'inFunction';
  if (isUse) return null;
  // A nameless function outside of any component may itself be one, as in `register(() => …)`.
  if (isInsideCaller(file, unit)) return 'inCallback';
  return byEvidence && (isPlainCallback(unit) || file.components.around(unit)) ? 'inCallback' : null;
}

function isConditional(file: SourceFile, call: CallExpression, unit: FunctionNode, byEvidence: boolean): boolean {
  if (byEvidence && maySkipItself(call, unit)) return true;
  return frequencyOf(file, call, unit) === 'sometimes' && !(byEvidence && dependsOnlyOnConstants(file, call, unit));
}

function faultsOf(file: SourceFile, call: CallExpression, unit: Node, byEvidence: boolean): MessageId[] {
  const frequency = frequencyOf(file, call, unit);
  if (frequency === 'never') return [];
  const faults: MessageId[] = [];
  const isUse = calledName(file, call) === 'use';
  const loops = frequency === 'repeatedly' || liesIn(call, 'DoWhileStatement', unit);
  if (isUse && liesIn(call, 'TryStatement', unit)) faults.push('inTry');
  if (!isUse && loops) faults.push('inLoop');
  if (isFunction(unit) && (mayCallHooks(file, unit) || (byEvidence && isCallerByEvidence(file, unit)))) {
    if (unit.async) faults.push('inAsync');
    if (!isUse && !loops && isConditional(file, call, unit, byEvidence)) faults.push('conditional');
  } else {
    const misplaced = placeFault(file, unit, isUse, byEvidence);
    if (misplaced && byEvidence && callsOtherFramework(file, call)) return [];
    if (misplaced) faults.push(misplaced);
  }
  // This may read other files, so it comes last.
  return byEvidence && faults.length > 0 && callsPlainFunction(file, call) ? [] : faults;
}

/** Whether the call is to a method named `use` of anything but React, as in `Router.use(log)`. */
const isUseMethod = (file: SourceFile, call: CallExpression): boolean =>
  lastName(call.callee) === 'use' && calledName(file, call) === null;

/** A method with a hook's name is taken for a hook only where a component or a hook calls it as it renders. */
function isCalledInRender(file: SourceFile, call: CallExpression): boolean {
  const unit = unitOf(call);
  if (!isFunction(unit) || unit.async || calledName(file, call) !== null) return false;
  return mayCallHooks(file, unit) || file.components.definedBy(unit) !== null;
}

/** A stand-in for `useEffectEvent`, from the project or a library, returns an ordinary function. */
function isReactsEffectEvent(file: SourceFile, { callee }: CallExpression): boolean {
  return reactApiName(file, callee) !== null || originOf(file, callee)?.module === null;
}

/** The lines after a comment that switches off Flow's own check of these rules. */
function linesExcusedForFlow(file: SourceFile): Set<number> {
  const { source } = file;
  const mark = '$FlowFixMe[react-rule-hook]';
  const comments = file.mayHold(mark) ? source.comments.filter(({ value }) => value.includes(mark)) : [];
  return new Set(comments.map(({ end }) => source.line(end) + 1));
}

function checkPlace(file: RuleFile<MessageId>, call: CallExpression, byEvidence: boolean): void {
  const { callee } = call;
  const unit = unitOf(call);
  for (const fault of faultsOf(file, call, unit, byEvidence)) {
    if (file.fact(linesExcusedForFlow).has(file.source.line(callee.start))) return;
    file.report(callee, fault, { hook: callee.raw, name: (isFunction(unit) && nameNodeOf(unit)?.raw) || '' });
  }
}

function checkEffectEvent(file: RuleFile<MessageId>, call: CallExpression, effects: readonly RegExp[]): void {
  const { parent } = withWrappers(call);
  if (parent?.type === 'ExpressionStatement') return;
  if (parent?.type !== 'VariableDeclarator') return file.report(call, 'effectEventInline');
  if (parent.id.type !== 'Identifier' || !isInsideCaller(file, call)) return;
  const isEffect = (node: Node): boolean => {
    const name = node.type === 'CallExpression' ? calledName(file, node) : null;
    return name !== null && effects.some((pattern) => pattern.test(name));
  };
  for (const use of file.scopes.resolve(parent.id)?.references ?? []) {
    if (use.role === 'exprName' || closest(use, isEffect)) continue;
    file.report(use, withWrappers(use).role === 'callee' ? 'effectEventCalled' : 'effectEventPassed', {
      name: use.name,
    });
  }
}

export default defineRule({
  name: 'react-hooks/rules-of-hooks',
  summary: 'Call hooks only from components and hooks, and in the same order on every render.',
  options: [
    option.group({
      additionalHooks: option
        .regex()
        .doc('A pattern for the names of your own effect hooks, which may call functions from `useEffectEvent`.'),
      byEvidence: option.flag('Look at what the code does, and not only at names, as described above.'),
    }),
  ],
  messages,
  ...docs,
  create([{ additionalHooks, byEvidence }], settings) {
    const patterns = [additionalHooks, settings.shared['react-hooks']?.additionalEffectHooks];
    const effects = [EFFECTS, ...patterns.flatMap((pattern) => (pattern ? new RegExp(pattern) : []))];
    return {
      Program(_, file) {
        for (const call of hookCalls(file)) {
          if (byEvidence && isUseMethod(file, call)) continue;
          checkPlace(file, call, byEvidence);
          const makesEvent =
            calledName(file, call) === 'useEffectEvent' && (!byEvidence || isReactsEffectEvent(file, call));
          if (makesEvent) checkEffectEvent(file, call, effects);
        }
        if (!byEvidence) return;
        for (const call of memberHookCalls(file)) if (isCalledInRender(file, call)) checkPlace(file, call, true);
      },
    };
  },
});
