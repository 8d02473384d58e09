import test from 'ava';
import { project } from '../../../support/project.js';

test('files that are linted together keep their own rules, faults and findings', async (t) => {
  const FAULTY = '<label for="a" />;\n';
  const folder = project(t, {
    'a.jsx': FAULTY,
    'b.jsx': `/* eslint react/no-unknown-property: off, react/jsx-no-bind: error */\n${FAULTY}<a b={() => 1} />;`,
    'c.jsx': 'const = ;',
    'd.jsx': `${'// filler\n'.repeat(20_000)}${FAULTY}`,
    'e/fastreact.config.json': { rules: { 'react/self-closing-comp': 'error' } },
    'e/f.jsx': `${FAULTY}<p></p>;`,
    'g.jsx': `// eslint-disable-next-line\n${FAULTY}${FAULTY}`,
  });
  const { findings } = await folder.lint(['--no-cache']);
  t.deepEqual(
    findings.map((one) => one.replace(/Parsing error.*/, 'fatal')),
    [
      'a.jsx:1 react/no-unknown-property',
      'b.jsx:3 react/jsx-no-bind',
      'c.jsx:1 fatal',
      'd.jsx:20001 react/no-unknown-property',
      'e/f.jsx:2 react/self-closing-comp',
      'g.jsx:3 react/no-unknown-property',
    ],
  );
});
