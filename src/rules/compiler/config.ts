import { mayRender } from '../../analysis/values/writes.js';
import { defineRule, type Example } from '../rule.js';
import { NEEDS_COMPILER, notChecked } from './asking.js';
import { compilerOptions } from './options.js';

const withTarget = (target: string): Example => ({
  code: 'const Title = ({ text }) => <h1>{text}</h1>;',
  options: [{ target }],
});

export default defineRule({
  name: 'react-hooks/config',
  summary: 'Pass only valid options to the React Compiler.',
  details:
    'The compiler checks the options that you give to this rule. If it refuses them, each file with JSX or a hook ' +
    'has a finding on its first line. As in ESLint, the configuration of Babel or of your bundler is not read, so ' +
    `without options there is nothing to check.\n\n${NEEDS_COMPILER}`,
  options: compilerOptions({}),
  messages: {
    refused: {
      text: 'The React Compiler rejects this rule’s options: {{cause}}.',
      help: 'Correct them in the configuration.',
    },
    notChecked,
  },
  examples: { wrong: [withTarget('16')], right: [withTarget('18')] },
  differences: [
    {
      note: 'Invalid options are a finding. They make ESLint stop with an error.',
      example: withTarget('16'),
      findings: 1,
    },
  ],
  create: ([options]) => ({
    Program(_, file) {
      if (Object.keys(options).length === 0 || !mayRender(file)) return;
      const answer = file.project.askReactCompiler(file.filename, '', options);
      if (!answer || answer.kind === 'compiled') return;
      file.report(0, answer.kind === 'refused' ? 'refused' : 'notChecked', { cause: answer.cause });
    },
  }),
});
