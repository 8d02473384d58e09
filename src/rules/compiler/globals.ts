import { enclosingFunction } from '../../analysis/code/ancestors.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import { outlivesRenders } from '../../analysis/values/render-functions.js';
import { runsDuringRender } from '../../analysis/values/timing.js';
import { writesIn } from '../../analysis/values/writes.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

const TEST_CALL = /^[fx]?(?:it|test|describe)\b/;

/** Whether a test declares the variable, for a component to show it what a hook gives. */
function isProbe(binding: Binding | null): boolean {
  const call = binding && enclosingFunction(binding.identifier)?.parent;
  return call?.type === 'CallExpression' && TEST_CALL.test(call.callee.raw);
}

export default defineRule({
  name: 'react-hooks/globals',
  summary: 'Do not assign to a global or a module’s variable during render.',
  details:
    'React renders a component as often as it needs to, and may throw a render away. A variable that outlives the ' +
    'render then holds a value that depends on those details. It is also shared by every instance, and on a server ' +
    'by every user.',
  options: compilerOptions({}),
  messages: {
    assigned: {
      text: '`{{name}}` is declared outside the component or hook. Assigning it during render makes its value depend on how often React renders.',
      help: 'Keep the value in state, or assign it in an effect or an event handler.',
    },
  },
  examples: {
    wrong: ['let nextId = 0;\nfunction Field() {\n  nextId += 1;\n  return <input id={nextId} />;\n}'],
    right: [
      'function Field() {\n  const id = useId();\n  return <input id={id} />;\n}',
      'let clicks = 0;\nconst Like = () => <button onClick={() => (clicks += 1)} />;',
    ],
  },
  differences: [
    {
      note: 'A handler does not run during render just because it is passed to a function there, or to `useCallback` by name.',
      example:
        'let dirty = false;\nfunction Editor() {\n  const onInput = debounce(() => (dirty = true));\n  return <textarea onInput={onInput} />;\n}',
      findings: 0,
    },
    {
      note: 'A test may let a component assign to one of its variables.',
      example:
        "it('counts', () => {\n  let counter;\n  const Probe = () => {\n    counter = useCounter();\n    return null;\n  };\n});",
      findings: 0,
    },
    {
      note: '`++` and `--` are assignments too.',
      example: 'let renders = 0;\nfunction Count() {\n  renders++;\n  return <p>{renders}</p>;\n}',
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      for (const { name, binding } of writesIn(file).reassignments) {
        if (outlivesRenders(file, binding) && !isProbe(binding) && runsDuringRender(file, name)) {
          file.report(name, 'assigned', { name: name.name });
        }
      }
    },
  }),
});
