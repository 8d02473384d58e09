import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'ava';
import { testEslintPlugin } from '../support/eslint-plugin-tests.js';
import { linkPackages } from '../support/installed.js';
import { execute, project } from '../support/project.js';
import { flatPackages, newestPackages } from './eslint-versions.js';

const newest = await newestPackages();
const require = createRequire(path.join(newest, 'index.js'));

testEslintPlugin(
  test,
  () => require('eslint'),
  () => require('typescript-eslint').parser,
);

test('the command runs a shared configuration that registers eslint-plugin-react, with our rules', async (t) => {
  const folder = project(t, {
    'eslint.config.cjs': `const react = require('eslint-plugin-react');
      module.exports = require('fastreact/eslint').withFastreact([{ files: ['*.jsx'], ...react.configs.flat.recommended }]);`,
    'a.jsx': "import React from 'react';\nexport const Card = (props) => <p>{props.title}</p>;",
  });
  linkPackages(folder, await flatPackages(), ['eslint-plugin-react']);
  const bin = path.join(newest, 'eslint/bin/eslint.js');
  const { stdout } = await execute(process.execPath, [bin, '--format', 'json', 'a.jsx'], { cwd: folder.root });
  t.regex(require('eslint').ESLint.version, /^10\./);
  t.like(JSON.parse(stdout)[0], { errorCount: 1, messages: [{ ruleId: 'react/prop-types', line: 2 }] });
});
