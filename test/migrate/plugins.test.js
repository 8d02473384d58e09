import test from 'ava';
import { migrated } from '../support/migration.js';
import { project } from '../support/project.js';

const RULES = `exports.rules = {
  plain: { meta: { schema: [{ enum: ['a', 'b'] }] }, create: () => ({}) },
  typed: { meta: { docs: { requiresTypeChecking: true } }, create: () => ({}) },
};`;

const packageOf = (name) => ({
  [`node_modules/${name}/package.json`]: { name },
  [`node_modules/${name}/index.js`]: RULES,
});

const INSTALLED = {
  'package.json': { devDependencies: { 'eslint-plugin-react-native': '*' } },
  ...packageOf('eslint-plugin-react-native'),
  ...packageOf('eslint-plugin-import'),
};

test('React-related plugins are carried over with their settings, but for the rules that cannot run', async (t) => {
  const folder = project(t, {
    ...INSTALLED,
    'eslint.config.cjs': `module.exports = [
      { plugins: { rn: require('eslint-plugin-react-native'), import: require('eslint-plugin-import') },
        rules: { 'rn/plain': ['warn', 'a'], 'rn/typed': 2, 'import/plain': 2 },
        settings: { 'react-native/names': ['Sheet'], 'import/resolver': 'node' } },
      { files: ['**/*.test.js'], rules: { 'rn/plain': 'off' } },
    ];`,
  });
  const { config, stderr } = await migrated(folder);
  t.deepEqual(config, {
    plugins: { rn: 'eslint-plugin-react-native' },
    rules: { 'rn/plain': ['warn', 'a'] },
    settings: { 'react-native/names': ['Sheet'] },
    overrides: [{ files: ['*.test.js'], rules: { 'rn/plain': 'off' } }],
  });
  t.regex(stderr, /Not carried over: rn\/typed needs type information/);
  t.regex(stderr, /remain ESLint's job.*\n {2}import\/plain\n {2}rn\/typed\n/);
  t.regex(stderr, /"rn\/plain": "off"/);
});

test('so are those of a legacy configuration and of oxlint, and one that is not installed is named', async (t) => {
  const rules = { 'react-native/plain': 'error', 'expo/plain': 'error' };
  const jsPlugins = ['eslint-plugin-react-native', 'eslint-plugin-expo'];
  for (const files of [{ '.eslintrc.json': { root: true, rules } }, { '.oxlintrc.json': { jsPlugins, rules } }]) {
    const { config, stderr } = await migrated(project(t, { ...INSTALLED, ...files }));
    delete config.ignores;
    t.deepEqual(config, {
      plugins: { 'react-native': 'eslint-plugin-react-native' },
      rules: { 'react-native/plain': 'error' },
    });
    t.regex(stderr, /Install eslint-plugin-expo in this project, and migrate again/);
  }
});
