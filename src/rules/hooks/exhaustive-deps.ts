import { enclosingFunction, functionDeclaring, isFunction } from '../../analysis/code/ancestors.js';
import { assignedValue, capturesOf, definitionOf, type Capture } from '../../analysis/hooks/dependencies/captures.js';
import { refsReadInCleanUp } from '../../analysis/hooks/dependencies/clean-up.js';
import { compare } from '../../analysis/hooks/dependencies/comparison.js';
import { spelledPath } from '../../analysis/hooks/dependencies/paths.js';
import { inScopeOrder, UsedPaths } from '../../analysis/hooks/dependencies/proposal.js';
import { isStateSetter } from '../../analysis/hooks/dependencies/stability.js';
import { isNullLiteral, unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { calledName, hookCalls } from '../../analysis/hooks/calls.js';
import type { CallExpression, FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import { insertAfter, replace } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type Listeners, type RuleFile } from '../rule.js';
import { checkList, type Closure } from './dependency-list.js';
import { docs, messages, type MessageId } from './exhaustive-deps-text.js';
import { HookUse } from './hook-use.js';

/** By hook, which argument is the callback. The list comes after it. */
const CALLBACK_PLACES: ReadonlyMap<string, number> = new Map([
  ['useEffect', 0],
  ['useLayoutEffect', 0],
  ['useCallback', 0],
  ['useMemo', 0],
  ['useImperativeHandle', 1],
]);

/** Reports the first assignment to each variable of the component. False where there is none. */
function reportAssignments(use: HookUse, captures: readonly Capture[]): boolean {
  const reported = new Set<string>();
  for (const { reference } of inScopeOrder(captures.filter((capture) => assignedValue(capture.reference)))) {
    const { name } = reference;
    if (!reported.has(name)) use.report(assignedValue(reference) as Node, 'lostAssignment', { name });
    reported.add(name);
  }
  return reported.size > 0;
}

/** An effect without a list runs after every render, so setting state in it starts the next one. */
function checkUpdateLoop(use: HookUse, { callback, component, captures }: Closure): void {
  const { file, call } = use;
  const setter = captures.find(
    ({ reference, binding }) => isStateSetter(file, binding) && enclosingFunction(reference) === callback,
  );
  if (!setter) return;
  const used = new UsedPaths(captures);
  const paths = used.inOrder(compare(file, component, captures, [], use).missing);
  const list = `[${paths.map((path) => used.spell(path)).join(', ')}]`;
  const placeholder = call.arguments[1];
  const fix = placeholder
    ? replace(placeholder, list)
    : insertAfter(file.source.withParentheses(withWrappers(callback)), `, ${list}`);
  use.report(call.callee, 'updateLoop', { name: setter.binding.name, list }, { messageId: 'setList', fix });
}

function checkCallback(use: HookUse, callback: FunctionNode, list: Node | null, infersList: boolean): void {
  const { file, call, isEffect } = use;
  if (isEffect && callback.async) use.report(callback, 'asyncEffect');
  const component = enclosingFunction(callback);
  if (!component) return;
  // `const retry = useCallback(() => retry(), [])` cannot list itself.
  const { parent, role } = withWrappers(call);
  const holder = role === 'init' ? parent : null;
  const captures = capturesOf(file, callback, component).filter(({ binding }) => binding.declaration !== holder);
  if (isEffect) {
    for (const [{ name }, current] of refsReadInCleanUp(file, callback, captures, use.byEvidence)) {
      use.report(current, 'refInCleanUp', { name });
    }
  }
  if (reportAssignments(use, captures)) return;
  if (list) checkList(use, { callback, component, captures }, list);
  else if (!infersList) checkUpdateLoop(use, { callback, component, captures });
}

/** A callback that is given by its name must be listed, unless its code is there to be checked. */
function checkNamedCallback(use: HookUse, name: Identifier, list: Node): void {
  const array = unwrap(list);
  const elements = array.type === 'ArrayExpression' ? array.elements : [];
  if (elements.some((element) => element && spelledPath(element)?.path === name.name)) return;
  const binding = use.file.scopes.resolve(name);
  if (!binding || functionDeclaring(binding) !== enclosingFunction(name)) {
    return;
  }
  if (binding.kind === 'parameter') return use.report(use.call.callee, 'unknownCallback');
  const value = definitionOf(binding);
  if (isFunction(value)) return checkCallback(use, value, list, false);
  const data = { names: `\`${name.name}\``, list: `[${name.name}]` };
  use.report(use.call.callee, 'missing', data, { messageId: 'setList', fix: replace(list, data.list) });
}

export default defineRule({
  name: 'react-hooks/exhaustive-deps',
  summary: 'List every prop, state and variable that a hook uses in its dependency array.',
  fixable: true,
  suggests: true,
  options: [
    option.group({
      additionalHooks: option
        .regex()
        .doc(
          'A pattern for the names of other hooks that take a callback and a dependency array. It replaces the setting.',
        ),
      byEvidence: option.flag('Looks at what the code does, and not only at names, as described above.'),
      enableDangerousAutofixThisMayCauseInfiniteLoops: option.flag(
        'Lets `--fix` apply the suggestions, although they change when the hooks run.',
      ),
      experimental_autoDependenciesHooks: option
        .list(option.string())
        .default([])
        .doc('Hooks whose dependency array a compiler fills in, if it is left out or `null`.'),
      followFunctions: option.flag(
        'Accepts a dependency array without a function of the component, if it has everything that the function uses.',
      ),
      followHooks: option.flag(
        'Reads the project’s own hooks: their stable results need not be listed, and a listed one that is always new is reported.',
      ),
      requireExplicitEffectDeps: option.flag(
        'Requires a dependency array, or `undefined` in its place, for every effect.',
      ),
    }),
  ],
  messages,
  ...docs,
  create([options], settings): Listeners<MessageId> {
    const pattern = options.additionalHooks || settings.shared['react-hooks']?.additionalEffectHooks;
    const additional = pattern ? new RegExp(pattern) : null;
    const inferring = new Set(options.experimental_autoDependenciesHooks);

    function check(call: CallExpression, file: RuleFile<MessageId>): void {
      const name = calledName(file, call);
      if (name === null) return;
      const isAdded =
        (options.byEvidence && name === 'useInsertionEffect') ||
        (call.callee.type === 'Identifier' && additional?.test(name));
      const place = CALLBACK_PLACES.get(name) ?? (isAdded ? 0 : -1);
      if (place < 0) return;
      const use = new HookUse(file, call, name, options);
      const [argument, last] = [call.arguments[place], call.arguments[place + 1]];
      if (!argument) return use.report(call.callee, 'noCallback');
      if (!last && use.isEffect && options.requireExplicitEffectDeps) use.report(call.callee, 'listRequired');
      const infersList = inferring.has(name);
      const list = !last || last.raw === 'undefined' || (infersList && isNullLiteral(last)) ? null : last;
      if (!list && !use.isEffect) {
        if (name === 'useMemo' || name === 'useCallback') use.report(call.callee, 'memoWithoutList');
        return;
      }
      const callback = unwrap(argument);
      if (isFunction(callback)) checkCallback(use, callback, list, infersList);
      else if (callback.type !== 'Identifier') use.report(call.callee, 'unknownCallback');
      else if (list) checkNamedCallback(use, callback, list);
    }

    // A configured name need not start with `use`.
    if (additional) return { CallExpression: check };
    return { Program: (_, file) => hookCalls(file).forEach((call) => check(call, file)) };
  },
});
