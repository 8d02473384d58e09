import { isFunction } from '../../analysis/code/ancestors.js';
import { returnStatements } from '../../analysis/functions/returns.js';
import { callsOfHook } from '../../analysis/values/hook-names.js';
import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

export default defineRule({
  name: 'react-hooks/void-use-memo',
  summary: 'Use `useMemo` for its result, not for side effects.',
  details:
    'React may run the callback of `useMemo` again, or for a render that it throws away. A callback that returns ' +
    'nothing has either lost its `return`, or does work that belongs in an effect.',
  options: compilerOptions({}),
  messages: {
    noReturn: {
      text: 'This `useMemo` callback returns nothing, so the result is always `undefined`.',
      help: 'Return the value. For a side effect, use `useEffect`.',
    },
    unused: {
      text: 'The result of this `useMemo` is not used, and React does not guarantee when its callback runs.',
      help: 'Use the result. For a side effect, use `useEffect`.',
    },
  },
  examples: {
    wrong: [
      'function Total({ items }) {\n  const total = useMemo(() => {\n    sum(items);\n  }, [items]);\n  return <p>{total}</p>;\n}',
      'function Page({ title }) {\n  useMemo(() => track(title), [title]);\n  return <h1>{title}</h1>;\n}',
    ],
    right: [
      'function Total({ items }) {\n  const total = useMemo(() => sum(items), [items]);\n  return <p>{total}</p>;\n}',
    ],
  },
  mentions: ['useMemo'],
  create: () => ({
    Program(_, file) {
      for (const call of callsOfHook(file, 'useMemo')) {
        const [callback] = call.arguments;
        if (!isFunction(callback)) continue;
        const isVoid = callback.body.type === 'BlockStatement' && returnStatements(callback).length === 0;
        if ((!isVoid && call.parent.type !== 'ExpressionStatement') || !renderFunctionAround(file, call)) continue;
        file.report(isVoid ? callback : call.callee, isVoid ? 'noReturn' : 'unused');
      }
    },
  }),
});
