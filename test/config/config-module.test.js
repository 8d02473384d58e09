// Each case has a process of its own, since module hooks stay once they are registered.
import fs from 'node:fs';
import test from 'ava';
import { project } from '../support/project.js';
import { watching } from '../support/watching.js';

const rules = (level) => `{ rules: { "react/jsx-key": "${level}" } }`;
const esm = (level) => `export default ${rules(level)};`;
const passOn = (specifier) => `import config from '${specifier}';\nexport default config;`;

/** The files, then the one to change and its content for a severity. */
const CASES = {
  'an ES module, at any depth': [
    { 'fastreact.config.mjs': passOn('./lint/a.mjs'), 'lint/a.mjs': "export { default } from '../b.mjs';" },
    'b.mjs',
    esm,
  ],
  'a CommonJS module': [
    { 'fastreact.config.js': "module.exports = require('./lint');" },
    'lint/index.js',
    (level) => `module.exports = ${rules(level)};`,
  ],
  'a TypeScript module': [{ 'fastreact.config.ts': passOn('./base') }, 'base.ts', esm],
  JSON: [
    { 'fastreact.config.mjs': "import c from './base.json' with { type: 'json' };\nexport default c;" },
    'base.json',
    (level) => ({ rules: { 'react/jsx-key': level } }),
  ],
  'a module of a file that it extends': [
    { 'fastreact.config.json': { extends: './base.mjs' }, 'base.mjs': passOn('./b.mjs') },
    'b.mjs',
    esm,
  ],
  "a workspace's package": [
    { 'fastreact.config.mjs': passOn('kit'), 'kit/package.json': { name: 'kit', exports: './main.mjs' } },
    'kit/main.mjs',
    esm,
  ],
};

for (const [title, [files, name, content]] of Object.entries(CASES)) {
  test(`a configuration runs again when what it imports changes: ${title}`, async (t) => {
    const folder = project(t, { ...files, 'package.json': {}, 'src/a.jsx': '[<i />];', [name]: content('error') });
    if (name.startsWith('kit/')) folder.link({ 'node_modules/kit': 'kit' });
    const watch = watching(t, folder, ['src', '--format', 'json']);
    await watch.reports(['src/a.jsx:1 react/jsx-key']);
    folder.write({ [name]: content('off') });
    await watch.reports([]);
    folder.write({ [name]: '{ (' });
    await watch.errors.next((line) => line.includes('Cannot be loaded'));
    folder.write({ [name]: content('error') });
    await watch.reports(['src/a.jsx:1 react/jsx-key']);
  });
}

test('a configuration loads once the file that it imports is there', async (t) => {
  const folder = project(t, { 'fastreact.config.mjs': passOn('./lint/b.mjs'), 'src/a.jsx': '[<i />];' });
  const watch = watching(t, folder, ['src', '--format', 'json']);
  await watch.errors.next((line) => line.includes('Cannot be loaded'));
  folder.write({ 'lint/b.mjs': esm('error') });
  await watch.reports(['src/a.jsx:1 react/jsx-key']);
});

test('a configuration runs again when a package that it imports, or one of theirs, is upgraded', async (t) => {
  const folder = project(t, {
    'package.json': {},
    'fastreact.config.mjs': passOn('shared'),
    'src/a.jsx': '[<i />];',
    'store/1/package.json': { main: 'one.js' },
    'store/1/one.js': `module.exports = ${rules('error')};`,
    'node_modules/.store/2/package.json': { exports: './two.mjs' },
    'node_modules/.store/2/two.mjs': passOn('base'),
    'node_modules/base/index.js': `module.exports = ${rules('off')};`,
  });
  folder.link({ 'node_modules/shared': 'store/1' });
  const watch = watching(t, folder, ['src', '--format', 'json']);
  await watch.reports(['src/a.jsx:1 react/jsx-key']);
  fs.unlinkSync(folder.path('node_modules/shared'));
  folder.link({ 'node_modules/shared': 'node_modules/.store/2' });
  await watch.reports([]);
  folder.write({
    'node_modules/base/index.js': `module.exports = ${rules('error')};`,
    'node_modules/.modules.yaml': 'new',
  });
  await watch.reports(['src/a.jsx:1 react/jsx-key']);
});

test("a configuration loads once the workspace's package that it imports is built", async (t) => {
  const folder = project(t, {
    'package.json': {},
    'fastreact.config.mjs': passOn('kit'),
    'kit/package.json': { exports: './dist/main.mjs' },
    'src/a.jsx': '[<i />];',
  });
  folder.link({ 'node_modules/kit': 'kit' });
  const watch = watching(t, folder, ['src', '--format', 'json']);
  await watch.errors.next((line) => line.includes('Cannot be loaded'));
  folder.write({ 'kit/dist/main.mjs': esm('error') });
  await watch.reports(['src/a.jsx:1 react/jsx-key']);
});
