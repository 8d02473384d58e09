import test from 'ava';
import { project } from '../support/project.js';

const NOTICE = /^fastreact: No rule is on .* Add "extends": \["recommended"\]/;
const FILES = { 'a.jsx': '<label for="a" />;', 'lib/b.jsx': '' };

test('a run in which no rule is on says so, and still passes', async (t) => {
  const folder = project(t, { ...FILES, 'fastreact.config.json': { ignores: ['dist/**'] } });
  // The second run comes from the cache.
  for (const flags of [[], ['--quiet'], ['--stdin']]) {
    const { code, stderr } = await folder.lint(flags, { input: '' });
    t.is(code, 0);
    t.regex(stderr, NOTICE);
  }
});

test('one rule that is on for one file is enough', async (t) => {
  const overrides = [{ files: 'lib/**', rules: { 'react/jsx-key': 'warn' } }];
  const folder = project(t, { ...FILES, 'fastreact.config.json': { rules: { 'react/jsx-key': 'off' }, overrides } });
  t.is((await folder.lint()).stderr, '');
  t.regex((await folder.lint(['a.jsx'])).stderr, NOTICE);
});
