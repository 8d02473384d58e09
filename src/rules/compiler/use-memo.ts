import { enclosingFunction, isFunction } from '../../analysis/code/ancestors.js';
import { callsOfHook, hookTaking } from '../../analysis/values/hook-names.js';
import { outlivesRenders, renderFunctionAround } from '../../analysis/values/render-functions.js';
import { writesIn } from '../../analysis/values/writes.js';
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';
import { compilerOptions } from './options.js';

const messages = {
  notInline: {
    text: 'The first argument of `{{hook}}` is not an inline function, so its dependencies cannot be checked.',
    help: 'Write the function inline. For a call such as `debounce(…)`, write `useMemo(() => debounce(…), […])`.',
  },
  notArray: {
    text: 'The dependency array of this `{{hook}}` is not a plain array literal, so it cannot be checked.',
    help: 'List them one by one: `[a, b]`.',
  },
  complexDependency: {
    text: 'This dependency is a complex expression, so it cannot be checked.',
    help: 'Store it in a variable, and put the variable in the dependency array.',
  },
  parameter: {
    text: 'React calls a `useMemo` callback without arguments, so this parameter is always `undefined`.',
    help: 'Use the variables of the component. To memoize a function, use `useCallback`.',
  },
  async: {
    text: 'This `useMemo` callback is async or a generator, so the result is a promise or an iterator, not the value.',
    help: 'Load the value with `use` or in an effect.',
  },
  reassigned: {
    text: '`{{name}}` is assigned inside `useMemo`, so the assignment is skipped in renders that reuse the cached result.',
    help: 'Return the value from the callback.',
  },
};

type File = RuleFile<keyof typeof messages>;

/** `a`, `a.b`, `a?.b` or `a[0]`. */
function isPath(dependency: Node): boolean {
  for (let node = dependency; node.type !== 'Identifier';) {
    if (node.type === 'ChainExpression' || node.type === 'TSNonNullExpression') node = node.expression;
    else if (node.type === 'MemberExpression' && (!node.computed || /^\d/.test(node.property.raw))) node = node.object;
    else return false;
  }
  return true;
}

function check(file: File, call: CallExpression, hook: string): void {
  const report = (node: Node, id: keyof typeof messages): void => {
    if (renderFunctionAround(file, call)) file.report(node, id, { hook });
  };
  const [callback, list] = call.arguments;
  if (!isFunction(callback)) {
    report(callback ?? call, 'notInline');
  } else if (hook === 'useMemo') {
    if (callback.params[0]) report(callback.params[0], 'parameter');
    if (callback.async || callback.generator) report(callback, 'async');
  }
  if (!list) return;
  if (list.type !== 'ArrayExpression' || list.elements.some((one) => !one || one.type === 'SpreadElement')) {
    return report(list, 'notArray');
  }
  for (const dependency of list.elements)
    if (dependency && !isPath(dependency)) report(dependency, 'complexDependency');
}

export default defineRule({
  name: 'react-hooks/use-memo',
  summary: 'Give `useMemo` and `useCallback` an inline function and a plain dependency array.',
  details:
    'A linter and the React Compiler can check a memo only where they see its function and its dependencies. The ' +
    'callback of `useMemo` takes no parameters, is not async, and assigns to no variable of the component.',
  options: compilerOptions({}),
  messages,
  examples: {
    wrong: [
      'function Search({ onQuery }) {\n  const send = useCallback(debounce(onQuery), [onQuery]);\n  return <input onInput={send} />;\n}',
      'function User({ id }) {\n  const user = useMemo(async () => load(id), [id]);\n  return <p>{user.name}</p>;\n}',
    ],
    right: [
      'function Search({ onQuery }) {\n  const send = useMemo(() => debounce(onQuery), [onQuery]);\n  return <input onInput={send} />;\n}',
    ],
  },
  mentions: ['useMemo', 'useCallback'],
  create: () => ({
    Program(_, file) {
      for (const hook of ['useMemo', 'useCallback'])
        for (const call of callsOfHook(file, hook)) check(file, call, hook);
      for (const { name, binding } of writesIn(file).reassignments) {
        const inMemo = hookTaking(file, enclosingFunction(name) as Node) === 'useMemo';
        if (inMemo && !outlivesRenders(file, binding)) file.report(name, 'reassigned', { name: name.name });
      }
    },
  }),
});
