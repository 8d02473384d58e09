import fs from 'node:fs';
import test from 'ava';
import { lintText } from '#src/index.js';
import { languageClient } from '../support/language-client.js';
import { project } from '../support/project.js';
import { watching } from '../support/watching.js';

const wordModule = (word) => `export const WORD = '${word}';`;

const PLUGIN = `import { WORD } from './word.js';
if (process.env.SAY_LOADED) console.error('loaded');
const word = {
  meta: {
    fixable: 'code',
    messages: { word: 'No {{name}}.' },
    schema: [{ type: 'object', properties: { to: { type: 'string', default: 'good' } }, additionalProperties: false }],
    defaultOptions: [{}],
  },
  create: (context) => ({
    Identifier(node) {
      if (node.name !== (context.settings.word ?? WORD)) return;
      context.report({ node, messageId: 'word', data: node, fix: (fixer) => fixer.replaceText(node, context.options[0].to) });
    },
  }),
};
const brittle = (context) => ({
  Identifier(node) {
    if (node.name === 'crash') throw new Error('Broken.');
    context.report(node, context.getScope().type);
  },
});
const uncomment = ({ sourceCode, report }) => ({
  Program: () => sourceCode.getAllComments().forEach((node) => report({ node, message: 'No.', fix: (fixer) => fixer.remove(node) })),
});
const typed = { meta: { docs: { requiresTypeChecking: true } }, create: () => ({}) };
const asking = () => { throw new Error('You have used a rule which requires type information.'); };
const paths = () => ({ onCodePathStart() {} });
export default { rules: { word, 'deep/word': word, brittle, uncomment, typed, asking, paths } };`;

const plugins = { acme: './lint/index.js' };
const CONFIG = { plugins, rules: { 'acme/word': 'error' } };

const withPlugin = (t, files = {}, config = {}) =>
  project(t, {
    'package.json': { type: 'module' },
    'fastreact.config.json': { ...CONFIG, ignores: ['lint'], ...config },
    'lint/index.js': PLUGIN,
    'lint/word.js': wordModule('bad'),
    ...files,
  });

const textUnder = (folder, text, config, more) =>
  lintText(text, { cwd: folder.root, config: { plugins, ...config }, ...more });

test('plugin rules fix beside ours, with options, defaults and settings by override', async (t) => {
  const overrides = [
    { files: 'b.jsx', rules: { 'acme/word': ['warn', { to: 'fine' }] } },
    { files: 'c.jsx', settings: { word: 'c' } },
    { files: 'd.jsx', settings: { word: 'd' } },
  ];
  const names = ['a.jsx', 'b.jsx', 'c.jsx', 'd.jsx'];
  const files = Object.fromEntries(names.map((name) => [name, '<i></i>; bad(c, d);']));
  const folder = withPlugin(t, files, {
    rules: { 'acme/word': 'error', 'react/self-closing-comp': 'error' },
    overrides,
  });
  t.like(await folder.lint(['--fix']), { code: 0, findings: [] });
  t.deepEqual(
    names.map((name) => folder.read(name)),
    ['<i />; good(c, d);', '<i />; fine(c, d);', '<i />; bad(good, d);', '<i />; bad(c, good);'],
  );
});

test("a plugin's fix may remove a comment", async (t) => {
  const rules = { 'acme/uncomment': 'error', 'react/self-closing-comp': 'error' };
  t.like(await textUnder(withPlugin(t), '<i></i>;/* a */', { rules }, { fix: true }), {
    output: '<i />;',
    messages: [],
  });
});

test('comments disable and configure plugin rules', async (t) => {
  const text = `/* eslint acme/deep/word: "warn", other/rule: 2 */ /* eslint acme/word: [2, { "too": 1 }] */
    bad; // eslint-disable-line acme/word
    bad; // fastreact-disable-line acme/deep/word
    good; // eslint-disable-line acme/word, acme/left-to-eslint`;
  const { messages } = await textUnder(withPlugin(t), text, CONFIG, { reportUnusedDisableDirectives: true });
  t.deepEqual(
    messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`),
    [
      '1 This comment cannot be applied. The options of acme/word do not fit its schema: options[0] should NOT have additional properties: "too".',
      '2 acme/deep/word',
      '3 acme/word',
      '4 Unused eslint-disable-line directive: it hides no finding of acme/word.',
    ],
  );
});

test('a rule that throws loses its own findings in that file, and no others', async (t) => {
  const folder = withPlugin(
    t,
    { 'a.js': 'bad;\ncrash;\nbad;', 'b.js': 'b;' },
    { rules: { 'acme/word': 2, 'acme/brittle': 2 } },
  );
  t.deepEqual((await folder.lint()).findings, [
    'a.js:1 acme/word',
    'a.js:2 The rule acme/brittle failed on this file: Error: Broken.',
    'a.js:3 acme/word',
    'b.js:1 acme/brittle',
  ]);
});

test('what cannot run is refused by name', async (t) => {
  const folder = withPlugin(t, { 'empty.js': 'export default {};', 'broken.js': 'throw new Error("No.");' });
  const refuses = (config, message) => t.throwsAsync(textUnder(folder, '', config), { name: 'UsageError', message });
  await refuses({ rules: { 'acme/typed': 2 } }, /^acme\/typed needs type information/);
  await refuses({ rules: { 'acme/asking': 2 } }, /^acme\/asking needs type information/);
  await refuses({ rules: { 'acme/paths': 2 } }, /^acme\/paths needs ESLint's code path analysis/);
  await refuses({ rules: { 'acme/wrod': 2 } }, 'The plugin "acme" has no rule "wrod". Did you mean "acme/word"?');
  await refuses({ rules: { 'acme/word': [2, { to: 1 }] } }, /options\[0\]\.to should be string/);
  await refuses({ rules: { 'acme/word': [2, { to: /a/ }] } }, /\["acme\/word"\]\[1\]\.to is a RegExp/);
  await refuses({ ...CONFIG, settings: { word: () => 1 } }, /^settings\.word is a function/);
  await refuses({ rules: { 'other/word': 2 } }, /add "other" to "plugins"/);
  await refuses({ plugins: { react: './lint/index.js' } }, /has the react\/ rules built in/);
  await refuses({ plugins: { acme: './gone.js' } }, 'plugins.acme: Cannot find "./gone.js". There is no such file.');
  await refuses({ plugins: { acme: 'eslint-plugin-gone' } }, /Cannot find "eslint-plugin-gone". Install it/);
  await refuses({ ...CONFIG, plugins: { acme: './empty.js' } }, /must export an object with `rules`/);
  await refuses({ ...CONFIG, plugins: { acme: './broken.js' } }, /cannot be loaded: Error: No\./);
});

test('a shared configuration brings its plugin, in TypeScript too', async (t) => {
  const folder = project(t, {
    'shared/fastreact.config.json': { plugins: { acme: './rules.ts' } },
    'shared/rules.ts':
      "export const rules: object = { all: (context: any) => ({ Program: (node: object) => context.report(node, 'A.') }) };",
    'fastreact.config.json': { extends: './shared', rules: { 'acme/all': 'warn' } },
    'a.js': 'a;',
  });
  t.deepEqual((await folder.lint(['a.js'])).findings, ['a.js:1 acme/all']);
});

test('workers run plugins, and the baseline holds their findings', async (t) => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`src/${i}.js`, 'bad;']));
  const folder = withPlugin(t, files);
  const run = await folder.lint(['--threads', '2', '--no-cache'], { env: { SAY_LOADED: '1' } });
  t.deepEqual(
    run.findings.toSorted(),
    Object.keys(files)
      .map((name) => `${name}:1 acme/word`)
      .sort(),
  );
  t.is(run.stderr, 'loaded\nloaded\n');
  await folder.lint(['--suppress-all']);
  folder.write({ 'src/new.js': 'bad;' });
  t.deepEqual((await folder.lint()).findings, ['src/new.js:1 acme/word']);
});

test('the cache spares loading the plugin, in any folder, until a file that it imports changes', async (t) => {
  const [first, moved] = [withPlugin(t, { 'a.js': 'bad;\nworse;' }), project(t)];
  const lint = (folder) => folder.lint([], { env: { SAY_LOADED: '1' } });
  t.like(await lint(first), { stderr: 'loaded\n', findings: ['a.js:1 acme/word'] });
  fs.cpSync(first.root, moved.root, { recursive: true });
  t.like(await lint(moved), { stderr: '', findings: ['a.js:1 acme/word'] });
  moved.write({ 'lint/word.js': wordModule('worse') });
  t.like(await lint(moved), { stderr: 'loaded\n', findings: ['a.js:2 acme/word'] });
});

const ruleFor = (word) =>
  `module.exports = (context) => ({ 'Identifier[name="${word}"]': (node) => context.report(node, 'No.') });`;

test('a rule file that is loaded by a computed name counts as part of the plugin', async (t) => {
  const folder = project(t, {
    'local.cjs': "exports.rules = Object.fromEntries(['word'].map((name) => [name, require(`./rules/${name}.cjs`)]));",
    'rules/word.cjs': ruleFor('a'),
  });
  const line = async () =>
    (await textUnder(folder, 'a;\nb;', { ...CONFIG, plugins: { acme: './local.cjs' } })).messages[0].line;
  t.is(await line(), 1);
  folder.write({ 'rules/word.cjs': ruleFor('b') });
  t.is(await line(), 2);
});

test("an upgrade of a plugin's dependency invalidates the cache, and a running process asks for a restart", async (t) => {
  const inner = (version, word) => ({
    'node_modules/inner/package.json': { name: 'inner', version },
    'node_modules/inner/index.js': ruleFor(word),
  });
  const config = { ...CONFIG, plugins: { acme: 'outer' } };
  const folder = project(t, {
    'package.json': {},
    'fastreact.config.json': config,
    'node_modules/outer/package.json': { name: 'outer', version: '1.0.0', dependencies: { middle: '*' } },
    'node_modules/outer/index.js': "exports.rules = { word: require('middle') };",
    'node_modules/middle/package.json': { name: 'middle', version: '1.0.0', dependencies: { inner: '*' } },
    'node_modules/middle/index.js': "module.exports = require('inner');",
    ...inner('1.0.0', 'a'),
    'a.js': 'a;\nb;',
  });
  t.deepEqual((await folder.lint()).findings, ['a.js:1 acme/word']);
  await textUnder(folder, '', config);
  folder.write(inner('1.0.1', 'b'));
  t.deepEqual((await folder.lint()).findings, ['a.js:2 acme/word']);
  await t.throwsAsync(textUnder(folder, '', config), { message: /needs inner, which has changed\. Restart fastreact/ });
});

test('an edit that makes a plugin import one more package needs no restart', async (t) => {
  const folder = withPlugin(t, {
    'node_modules/words/package.json': { name: 'words', version: '1.0.0', type: 'module', main: 'index.js' },
    'node_modules/words/index.js': wordModule('worse'),
  });
  const line = async () => (await textUnder(folder, 'bad;\nworse;', CONFIG)).messages[0].line;
  t.is(await line(), 1);
  folder.write({ 'lint/word.js': "export { WORD } from 'words';" });
  t.is(await line(), 2);
});

test('a file that no plugin rule governs loads nothing for plugins', async (t) => {
  const folder = withPlugin(
    t,
    { 'a.js': 'bad;', 'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));" },
    { rules: { 'react/jsx-key': 2 }, overrides: [{ files: '*.test.js', rules: CONFIG.rules }] },
  );
  const { stderr, findings } = await folder.lint(['a.js'], {
    env: { SAY_LOADED: '1', NODE_OPTIONS: '--require ./spy.cjs' },
  });
  t.deepEqual(findings, []);
  t.regex(stderr, /spy\.cjs/);
  t.notRegex(stderr, /^loaded|plugins\.cjs|esquery|scope-manager|ajv/m);
});

test('watch mode follows edits to a plugin', async (t) => {
  const folder = withPlugin(t, { 'a.js': 'bad;\nworse;' });
  const watch = watching(t, folder);
  await watch.reports(['a.js:1 acme/word']);
  folder.write({ 'lint/word.js': wordModule('worse') });
  await watch.reports(['a.js:2 acme/word']);
});

test("the editor shows a plugin's finding, and offers its fix", async (t) => {
  const client = await languageClient(t, withPlugin(t, { 'a.js': '' }));
  const document = client.open('a.js', 'bad();');
  t.like((await document.diagnostics())[0], { code: 'acme/word', message: 'No bad.' });
  const [fix] = await document.actions([0, 1]);
  t.is(document.after(fix), 'good();');
});
