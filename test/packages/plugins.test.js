// Published plugins give the same findings and fixes in ESLint and here.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'ava';
import { installed, linkPackages } from '../support/installed.js';
import { migrated } from '../support/migration.js';
import { comparable } from '../support/plugin-findings.js';
import { project } from '../support/project.js';

const modules = await installed({
  '@tanstack/eslint-plugin-query': '5.108.7',
  '@typescript-eslint/parser': '8.76.0',
  eslint: '9.39.5',
  'eslint-config-expo': '58.0.4',
  'eslint-plugin-expo': '1.2.1',
  'eslint-plugin-react-native': '5.0.0',
  'eslint-plugin-testing-library': '7.16.3',
  typescript: '5.9.3',
});
const require = createRequire(path.join(modules, 'index.js'));

const PLUGINS = {
  '@tanstack/query': '@tanstack/eslint-plugin-query',
  'testing-library': 'eslint-plugin-testing-library',
  'react-native': 'eslint-plugin-react-native',
  expo: 'eslint-plugin-expo',
};
const OPTIONS = {
  'testing-library/consistent-data-testid': [{ testIdPattern: '^[a-z-]+$' }],
  'testing-library/prefer-query-matchers': [{ validEntries: [{ matcher: 'toBeVisible', query: 'get' }] }],
};
/** Without type information it finds nothing, in ESLint too. */
const SILENT = ['@tanstack/query/no-void-query-fn'];

const FIXTURES = Object.fromEntries(
  ['embedded.jsx', 'form.test.jsx', 'query.tsx', 'screen.tsx'].map((name) => [
    name,
    fs.readFileSync(new URL(`../fixtures/plugins/${name}`, import.meta.url), 'utf8'),
  ]),
);

const pluginOf = (name) => require(name).default ?? require(name);

const rulesOf = (prefix) =>
  Object.fromEntries(
    Object.keys(pluginOf(PLUGINS[prefix]).rules)
      .map((short) => `${prefix}/${short}`)
      .map((name) => [name, ['error', ...(OPTIONS[name] ?? [])]]),
  );

const eslintConfig = (prefix, rules) => [
  {
    files: ['*.{jsx,tsx}'],
    plugins: { [prefix]: pluginOf(PLUGINS[prefix]) },
    rules,
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ['*.tsx'], languageOptions: { parser: require('@typescript-eslint/parser') } },
];

for (const [prefix, name] of Object.entries(PLUGINS)) {
  test.serial(`${name}: every rule fires, with ESLint's findings, suggestions and fixed text`, async (t) => {
    const rules = rulesOf(prefix);
    const folder = project(t, { ...FIXTURES, 'fastreact.config.json': { plugins: { [prefix]: name }, rules } });
    linkPackages(folder, modules);
    const linter = new (require('eslint').Linter)({ cwd: folder.root });
    const config = eslintConfig(prefix, rules);
    const { results, files, stderr } = await folder.lint();
    t.deepEqual(files, Object.keys(FIXTURES), stderr);
    await folder.lint(['--fix']);
    for (const [i, [file, text]] of Object.entries(FIXTURES).entries()) {
      // ESLint also reports the comments that name another plugin's rule.
      const theirs = linter.verify(text, config, folder.path(file)).filter(({ ruleId }) => ruleId in rules);
      t.deepEqual(comparable(results[i].messages), comparable(theirs), file);
      t.is(folder.read(file), linter.verifyAndFix(text, config, folder.path(file)).output, file);
    }
    const fired = new Set([...SILENT, ...results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))]);
    t.deepEqual(
      Object.keys(rules).filter((rule) => !fired.has(rule)),
      [],
    );
  });
}

test.serial("a team on eslint-config-expo and React Native's plugin leaves nothing React-related behind", async (t) => {
  const folder = project(t, {
    'package.json': {},
    'screen.tsx': FIXTURES['screen.tsx'],
    'eslint.config.js': `module.exports = [
      ...require('eslint-config-expo/flat'),
      { plugins: { 'react-native': require('eslint-plugin-react-native') }, rules: { 'react-native/no-raw-text': 'warn' } },
    ];`,
  });
  linkPackages(folder, modules);
  const { config, code, stderr } = await migrated(folder);
  t.is(code, 0, stderr);
  t.deepEqual(config.plugins, { expo: PLUGINS.expo, 'react-native': PLUGINS['react-native'] });
  const remaining = /^These rules remain.*(?:\n .*)+/m.exec(stderr)[0];
  t.deepEqual(remaining.match(/(?<= )(?:react|expo)[\w-]*\/[\w-]+/g), null);
  folder.write({ 'fastreact.config.json': config });
  t.deepEqual((await folder.lint(['screen.tsx'])).findings, [
    'screen.tsx:4 expo/no-env-var-destructuring',
    'screen.tsx:5 expo/no-dynamic-env-var',
    'screen.tsx:9 react-native/no-raw-text',
  ]);
});
