// The same rules run in ESLint and here, and report all that they are told.
import { createRequire } from 'node:module';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { lintText } from '#src/index.js';
import { comparable } from '../support/plugin-findings.js';

const require = createRequire(import.meta.url);
const WITNESS = require.resolve('../fixtures/plugins/witness.cjs');

const CODE = `import React, { useState } from 'react'; // first\r
/* second */ type Props = { id: number; label?: string };\r
const a = 1,b = /* third */ [a, , \`x\${a}y\`] /* fourth */, c = new Map();\r
export function Card({ id, label = '😀' }: Props) {\r
  const [on, setOn] = useState(undefined);\r
  const named = function inner() { return inner(DEBUG, missing); };\r
  // fifth\r
  return <b id={id}title="t" onClick={() => setOn(!on)}> {label} </b>;\r
}\r
`;

for (const [rule, ...options] of [['tokens'], ['scopes'], ['order'], ['reports', { b: { d: 4 } }]]) {
  test(`a rule sees what it sees in ESLint: ${rule}`, async (t) => {
    const shared = { rules: { [`witness/${rule}`]: ['warn', ...options] }, settings: { acme: { on: true } } };
    const globals = { DEBUG: 'readonly' };
    const theirs = new Linter().verify(
      CODE,
      [
        {
          ...shared,
          files: ['*.tsx'],
          plugins: { witness: require(WITNESS) },
          languageOptions: { parser: ts.parser, globals },
        },
      ],
      'a.tsx',
    );
    const ours = await lintText(CODE, {
      filename: 'a.tsx',
      config: { ...shared, globals, plugins: { witness: WITNESS } },
    });
    t.true(theirs.length >= 3);
    t.deepEqual(comparable(ours.messages), comparable(theirs));
  });
}
