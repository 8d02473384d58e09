import { defineRule, type Example } from '../rule.js';
import { compilerErrors, NEEDS_COMPILER, notChecked } from './asking.js';
import { compilerOptions } from './options.js';

const gatedBy = (flag: string): Example => ({
  code: `function Title({ text }) {\n  'use memo if(${flag})';\n  return <h1>{text}</h1>;\n}`,
  options: [{ dynamicGating: { source: 'flags' } }],
});

export default defineRule({
  name: 'react-hooks/gating',
  summary: 'Give a function at most one `use memo if(…)` directive, with the name of a flag in it.',
  details:
    'With the compiler’s option `dynamicGating`, this directive names the function that decides at run time whether ' +
    'the compiled code is used. Give the rule that option too: without it, the compiler ignores the directive.\n\n' +
    NEEDS_COMPILER,
  options: compilerOptions({}),
  messages: {
    invalid: {
      text: 'The React Compiler cannot tell which flag turns this function’s compiled code on, so it skips the function.',
      help: 'Write one directive, with the name of an export of the `dynamicGating` module: `use memo if(isCompiled)`.',
    },
    notChecked,
  },
  examples: { wrong: [gatedBy('true')], right: [gatedBy('isCompiled')] },
  create: ([options]) => ({
    Program(_, file) {
      if (!('dynamicGating' in options) || !file.mayHold('use memo if(')) return;
      for (const { place } of compilerErrors(file, 'Gating', options)) file.report(place, 'invalid');
    },
  }),
});
