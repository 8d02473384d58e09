import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/prefer-es6-class',
  summary: 'Write stateful components one way: as classes, or with `createReactClass`.',
  options: [option.oneOf('always', 'never').default('always').doc('Whether to use classes.')],
  messages: {
    shouldUseES6Class: {
      text: 'This component is made with `createReactClass`, and the project uses classes.',
      help: 'Write a class that extends `Component`.',
    },
    shouldUseCreateClass: {
      text: 'This component is a class, and the project uses `createReactClass`.',
      help: 'Pass its members to `createReactClass`.',
    },
  },
  examples: {
    wrong: ['const Rule = createReactClass({ render: () => <hr /> });'],
    right: ['class Rule extends React.Component {\n  render() {\n    return <hr />;\n  }\n}'],
  },
  differences: [
    {
      note: 'With `never`, class expressions are reported like declarations.',
      example: { code: 'const Rule = class extends React.Component {};', options: ['never'] },
      findings: 1,
    },
  ],
  create: ([classes]) => ({
    Program(_, file) {
      for (const { kind, node } of file.components.stateful) {
        if (kind === 'createClass' && classes === 'always') file.report(node, 'shouldUseES6Class');
        if (kind === 'class' && classes === 'never') file.report(node, 'shouldUseCreateClass');
      }
    },
  }),
});
