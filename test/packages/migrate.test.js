import path from 'node:path';
import test from 'ava';
import { linkPackages } from '../support/installed.js';
import { leftBehind, migrated, rulesOfEslint, viteStarter } from '../support/migration.js';
import { execute, project } from '../support/project.js';
import { flatPackages, legacyPackages, otherLinters, reactAppPackages } from './eslint-versions.js';

/** Each of `checked` must get the React rules and settings that `eslint --print-config` shows. */
async function agreeing(t, modules, files, checked) {
  const folder = project(t, { 'package.json': {}, ...files });
  linkPackages(folder, modules);
  // eslint-config-next loads its parser from Next.js, which is too large to install for that.
  const env = { NODE_PATH: folder.path('elsewhere') };
  folder.write({
    'elsewhere/next/dist/compiled/babel/eslint-parser.js': 'exports.parse = exports.parseForESLint = () => {};',
  });
  const migration = await migrated(folder, [], { env });
  t.is(migration.code, 0, migration.stderr);
  t.notRegex(migration.stderr, /Left out|Not installed/);
  t.deepEqual(leftBehind(migration), []);
  for (const file of checked) {
    const command = [path.join(modules, 'eslint/bin/eslint.js'), '--print-config', file];
    const { stdout, stderr, code } = await execute(process.execPath, command, { cwd: folder.root, env });
    t.is(code, 0, stderr);
    const printed = stdout.trim() === 'undefined' ? null : JSON.parse(stdout);
    t.deepEqual(await migration.rulesOf(file), rulesOfEslint(printed), file);
    if (printed)
      t.deepEqual(
        (await migration.configOf(file)).settings.propWrapperFunctions,
        printed.settings?.propWrapperFunctions,
      );
  }
  return migration;
}

test.serial('eslint-config-airbnb, with overrides and a cascade', async (t) => {
  const files = {
    '.eslintrc.yml': `
      root: true
      extends: [airbnb, airbnb/hooks, 'plugin:react/jsx-runtime']
      settings: { propWrapperFunctions: [strict] }
      rules: { react/jsx-filename-extension: warn }
      overrides:
        - files: '*.test.jsx'
          excludedFiles: 'src/old/**'
          rules: { react/prop-types: off, react/jsx-sort-props: error }`,
    'src/old/.eslintrc.json': { extends: 'plugin:react/all', rules: { 'react/jsx-indent': ['warn', 4] } },
    'tools/package.json': { eslintConfig: { root: true, extends: 'plugin:react/recommended' } },
  };
  const checked = ['src/a.jsx', 'src/a.test.jsx', 'src/old/a.test.jsx', 'tools/a.test.jsx'];
  const { rulesOf, stderr } = await agreeing(t, await legacyPackages(), files, checked);
  t.true(Object.keys(await rulesOf('src/a.jsx')).length > 60);
  t.regex(stderr, /Carried over.* of jsx-a11y[^]*remain ESLint's job[^]*no-unused-vars[^]*import\/no-cycle/);
});

test.serial('eslint-config-next in the legacy format', async (t) => {
  const files = { '.eslintrc.json': { root: true, extends: 'next/core-web-vitals' } };
  const { config } = await agreeing(t, await legacyPackages(), files, ['app/page.tsx', 'next.config.js']);
  t.deepEqual(config.extends, ['react/recommended', '@next/next/core-web-vitals']);
});

test.serial('eslint-config-next in the flat format', async (t) => {
  const files = {
    'eslint.config.mjs': `
      import { defineConfig, globalIgnores } from 'eslint/config';
      import vitals from 'eslint-config-next/core-web-vitals';
      import typescript from 'eslint-config-next/typescript';
      export default defineConfig([...vitals, ...typescript, globalIgnores(['coverage/**'])]);`,
  };
  const checked = ['app/(shop)/page.tsx', 'postcss.config.cjs', '.next/a.js', 'coverage/a.js'];
  const { rulesOf } = await agreeing(t, await flatPackages(), files, checked);
  t.like(await rulesOf('app/page.tsx'), {
    '@next/next/no-img-element': [1],
    'react-hooks/purity': [2],
    'jsx-a11y/alt-text': [1],
  });
});

test.serial('eslint-config-react-app', async (t) => {
  const files = { 'package.json': { eslintConfig: { extends: ['react-app', 'react-app/jest'] } } };
  const { rulesOf } = await agreeing(t, await reactAppPackages(), files, ['src/App.js', 'src/App.test.tsx']);
  t.like(await rulesOf('src/App.js'), { 'jsx-a11y/anchor-is-valid': [1], 'react-hooks/rules-of-hooks': [2] });
});

test.serial('create-vite with ESLint, which gives the same where nothing is installed', async (t) => {
  const starter = await viteStarter(t, await otherLinters(), '--eslint');
  const files = Object.fromEntries(['eslint.config.js', 'package.json'].map((name) => [name, starter.read(name)]));
  const { config, rulesOf } = await agreeing(t, await flatPackages(), files, ['src/App.jsx', 'dist/a.js']);
  t.like(await rulesOf('src/App.jsx'), { 'react-refresh/only-export-components': [2], 'react-hooks/refs': [2] });
  t.deepEqual((await migrated(starter)).config, config);
});

test.serial('eslint-config-airbnb through FlatCompat', async (t) => {
  const files = {
    'eslint.config.js': `
      const { FlatCompat } = require('@eslint/eslintrc');
      const { fixupConfigRules } = require('@eslint/compat');
      const { defineConfig } = require('eslint/config');
      const compat = new FlatCompat({ baseDirectory: __dirname });
      module.exports = defineConfig({
        files: ['**/*.{js,jsx}'],
        extends: fixupConfigRules(compat.config({
          extends: 'airbnb',
          ignorePatterns: 'dist',
          overrides: [{ files: '*.jsx', excludedFiles: 'old/*', rules: { 'react/prop-types': 'warn' } }],
        })),
      });`,
  };
  await agreeing(t, await flatPackages(), files, ['a.js', 'src/a.jsx', 'old/a.jsx', 'src/dist/a.js']);
});

test.serial("the plugins' flat presets, which give the same where nothing is installed", async (t) => {
  const files = {
    'eslint.config.ts': `
      import { defineConfig } from 'eslint/config';
      import react from 'eslint-plugin-react';
      import hooks from 'eslint-plugin-react-hooks';
      const sources: string[] = ['**/*.{js,jsx,tsx}'];
      export default defineConfig(
        { files: sources, extends: [react.configs.flat.recommended, hooks.configs.flat.recommended] },
        { basePath: 'strict', files: sources, ...react.configs.flat.all },
        { files: ['**/*.tsx'], extends: [react.configs.flat['jsx-runtime']] },
      );`,
  };
  const { config } = await agreeing(t, await flatPackages(), files, [
    'a.jsx',
    'a.tsx',
    'a.mjs',
    'strict/a.js',
    'strict/a.tsx',
  ]);
  t.deepEqual((await migrated(project(t, files))).config, config);
});
