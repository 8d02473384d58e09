import { closest } from '../../analysis/code/ancestors.js';
import { callOn } from '../../analysis/code/value-uses.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { hookCalledBy } from '../../analysis/values/hook-names.js';
import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { runsDuringRender } from '../../analysis/values/timing.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

const IMPURE = [
  { object: 'Date', method: 'now' },
  { object: 'performance', method: 'now' },
  { object: 'Math', method: 'random' },
];

const isInInitialValue = (file: SourceFile, call: Node): boolean =>
  closest(call, (node) => /^use(?:State|Ref)$/.test(hookCalledBy(file, node) ?? '')) !== null;

export default defineRule({
  name: 'react-hooks/purity',
  summary: 'Do not call impure functions, such as `Date.now()` or `Math.random()`, during render.',
  details:
    '`Date.now()`, `performance.now()` and `Math.random()` give a new result each time. What they show changes with ' +
    'any re-render, and differs between the server’s HTML and the browser, which breaks hydration.',
  options: compilerOptions({
    allowAsyncComponents: option.flag('Accept these calls in async components, which render once, on the server.'),
    allowInitialValues: option.flag(
      'Accept these calls in the argument of `useState` or `useRef`, which only the first render uses.',
    ),
  }),
  messages: {
    impure: {
      text: '`{{name}}()` gives a new result on each render, so the output changes with any re-render.',
      help: 'Call it in an effect or an event handler, or once: `useState(() => {{name}}())`.',
    },
  },
  examples: {
    wrong: ['function Dice() {\n  const roll = Math.random();\n  return <p>{roll}</p>;\n}'],
    right: ['function Dice() {\n  const [roll] = useState(() => Math.random());\n  return <p>{roll}</p>;\n}'],
  },
  differences: [
    {
      note: 'A callback does not run during render just because it is passed to a function there.',
      example:
        'function Log() {\n  const onScroll = throttle(() => send(Date.now()));\n  return <div onScroll={onScroll} />;\n}',
      findings: 0,
    },
  ],
  mentions: ['now', 'random'],
  create: ([{ allowAsyncComponents, allowInitialValues }]) => ({
    Program(_, file) {
      for (const { object, method } of IMPURE) {
        for (const name of file.tree.spelled(object)) {
          const call = name.type === 'Identifier' && !file.scopes.resolve(name) ? callOn(name, method) : null;
          if (!call || !runsDuringRender(file, call)) continue;
          if (allowAsyncComponents && renderFunctionAround(file, call)?.async) continue;
          if (allowInitialValues && isInInitialValue(file, call)) continue;
          file.report(call, 'impure', { name: `${object}.${method}` });
        }
      }
    },
  }),
});
