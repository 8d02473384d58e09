import { frequencyOf } from '../../analysis/control-flow/control-flow.js';
import { hookTaking } from '../../analysis/values/hook-names.js';
import { isInRenderBody, isRenderFunction } from '../../analysis/values/render-functions.js';
import { searchBy } from '../../analysis/values/search.js';
import { immediateSettingCalls, stateSetting } from '../../analysis/values/setters.js';
import type { FunctionNode } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

const alwaysSetsState = searchBy<FunctionNode, true>((file, fn, next) => {
  for (const { call, through } of immediateSettingCalls(file, fn)) {
    if (frequencyOf(file, call, fn) !== 'once') continue;
    if (!through) return true;
    next.push(through);
  }
  return null;
});

export default defineRule({
  name: 'react-hooks/set-state-in-render',
  summary: 'Do not set state on every render, or in `useMemo`.',
  details:
    'Setting state asks for another render. Where each render does so, React stops with “Too many re-renders”. ' +
    'A call under a condition, as in `if (items !== previous) setPrevious(items)`, is accepted.',
  options: compilerOptions({}),
  messages: {
    always: {
      text: '`{{name}}` sets state on every render, which causes an infinite loop of re-renders.',
      help: 'Call it from an event handler: `onClick={() => {{name}}(…)}`. Or calculate the value without state.',
    },
    inMemo: {
      text: '`{{name}}` sets state inside `useMemo`, during render, which can cause an infinite loop.',
      help: 'Return the value from `useMemo` instead of keeping it in state.',
    },
  },
  examples: {
    wrong: [
      'function Menu() {\n  const [open, setOpen] = useState(false);\n  return <button onClick={setOpen(true)}>{String(open)}</button>;\n}',
    ],
    right: [
      'function Menu() {\n  const [open, setOpen] = useState(false);\n  return <button onClick={() => setOpen(true)}>{String(open)}</button>;\n}',
    ],
  },
  mentions: ['useState'],
  create: () => ({
    Program(_, file) {
      for (const [fn, calls] of stateSetting(file).calls) {
        const inMemo = hookTaking(file, fn) === 'useMemo' && isInRenderBody(file, fn);
        if (!inMemo && !isRenderFunction(file, fn)) continue;
        for (const { call, through } of calls) {
          if (!inMemo && frequencyOf(file, call, fn) !== 'once') continue;
          if (through && !alwaysSetsState(file, through)) continue;
          file.report(call.callee, inMemo ? 'inMemo' : 'always', { name: call.callee.raw });
        }
      }
    },
  }),
});
