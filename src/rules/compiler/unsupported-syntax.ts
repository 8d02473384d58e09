import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

export default defineRule({
  name: 'react-hooks/unsupported-syntax',
  summary: 'Keep `eval`, `with` and class declarations out of components and hooks.',
  details: 'The React Compiler cannot follow these, so it leaves the whole component or hook without memoization.',
  options: compilerOptions({}),
  messages: {
    eval: {
      text: 'The React Compiler skips a component or hook that calls `eval`.',
      help: 'Use `JSON.parse` or a lookup table instead, or move the call to a separate function.',
    },
    with: {
      text: 'The React Compiler skips a component or hook that has a `with` statement.',
      help: 'Destructure the object instead.',
    },
    class: {
      text: 'The React Compiler skips a component or hook that declares a class.',
      help: 'Move the class to the top level of the module.',
    },
  },
  examples: {
    wrong: [
      'function Sum({ formula }) {\n  return <p>{eval(formula)}</p>;\n}',
      'function Clock() {\n  class Timer {}\n  return <Face timer={new Timer()} />;\n}',
    ],
    right: ['class Timer {}\nfunction Clock() {\n  return <Face timer={new Timer()} />;\n}'],
  },
  create: () => ({
    Program(_, file) {
      for (const name of file.tree.spelled('eval')) {
        if (name.type !== 'Identifier' || name.role !== 'callee' || file.scopes.resolve(name)) continue;
        if (renderFunctionAround(file, name)) file.report(name, 'eval');
      }
    },
    WithStatement(node, file) {
      if (renderFunctionAround(file, node)) file.report(node, 'with');
    },
    ClassDeclaration(node, file) {
      if (renderFunctionAround(file, node)) file.report(node, 'class');
    },
  }),
});
