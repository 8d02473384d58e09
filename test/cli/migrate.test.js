import test from 'ava';
import { migrated } from '../support/migration.js';
import { project } from '../support/project.js';

const KEY = { rules: { 'react/jsx-key': 'warn' } };
const flat = (...objects) => ({ 'eslint.config.mjs': `export default ${JSON.stringify(objects)};` });

test('it prints a short configuration alone, and on standard error what remains', async (t) => {
  const { run } = project(t, {
    '.eslintrc.cjs': `console.log('loading');
      module.exports = {
        root: true,
        env: { browser: true },
        extends: ['eslint:recommended', 'plugin:react/recommended', 'plugin:react/jsx-runtime', 'plugin:react-hooks/recommended'],
        ignorePatterns: ['dist', 'node_modules/'],
        parser: require.resolve('@typescript-eslint/parser'),
        settings: { react: { version: '18.2' }, 'import/resolver': 'node' },
        rules: { 'react/no-danger': 0, semi: 2, quotes: 0, 'import/first': 1, 'react/jsx-indent': [1, 2] },
        overrides: [{ files: ['**/*.ts', '**/*.tsx'], rules: { 'react/prop-types': 0, 'react/jsx-key': 2 } }, { files: '*.js', rules: { eqeqeq: 2 } }],
      };`,
  });
  const { code, stdout, stderr } = await run(['migrate']);
  t.is(code, 0);
  t.is(
    stdout,
    `{
  "$schema": "./node_modules/fastreact/dist/schema.json",
  "extends": ["react/recommended", "react/jsx-runtime"],
  "rules": {
    "react-hooks/exhaustive-deps": "warn",
    "react-hooks/rules-of-hooks": "error",
    "react/jsx-indent": ["warn", 2]
  },
  "settings": { "react": { "version": "18.2" } },
  "ignores": ["**/.*", "**/dist"],
  "overrides": [{ "files": ["*.{ts,tsx}"], "rules": { "react/prop-types": "off" } }]
}
`,
  );
  t.regex(
    stderr,
    /^loading\nRead \.eslintrc\.cjs\.\n[^]*job.*\n {2}eqeqeq, eslint:recommended, semi\n {2}import\/first\n/,
  );
});

test('--write saves a configuration that lints, and replaces one only with --force', async (t) => {
  const folder = project(t, { ...flat(KEY), 'a.js': '[<a />];' });
  t.like(await folder.run(['migrate', '--write']), { code: 0, stdout: '' });
  t.like(await folder.lint(), { code: 0, findings: ['a.js:1 react/jsx-key'] });
  folder.write({ 'fastreact.config.json': 'mine' });
  t.like(await folder.run(['migrate', '--write']), {
    code: 2,
    stderr: 'fastreact: fastreact.config.json exists already. Pass --force to replace it.\n',
  });
  t.is(folder.read('fastreact.config.json'), 'mine');

  const typed = project(t, { ...flat(KEY), 'a.js': '[<a />];', 'fastreact.config.ts': 'mine' });
  await typed.run(['migrate', '--write', '--force']);
  t.like(await typed.lint(), { code: 0, findings: ['a.js:1 react/jsx-key'] });
});

const FORMS = {
  'eslint.config.js': `export default Promise.resolve([${JSON.stringify(KEY)}]);`,
  'eslint.config.cjs': `module.exports = ${JSON.stringify(KEY)};`,
  'eslint.config.mts': `import type { Linter } from 'eslint'; __dirname; export default [${JSON.stringify(KEY)}] as Linter.Config[];`,
  'eslint.config.cts': `import { defineConfig } from 'eslint/config'; module.exports = defineConfig(${JSON.stringify(KEY)} as const);`,
  '.eslintrc.js': `module.exports = ${JSON.stringify(KEY)};`,
  '.eslintrc.json': `// comment\n${JSON.stringify(KEY)}`,
  '.eslintrc.yaml': 'rules:\n  react/jsx-key: 1\n  react/no-danger: off',
  '.eslintrc': `/* comment */ ${JSON.stringify(KEY)}`,
  'package.json': { eslintConfig: KEY },
};

for (const [name, content] of Object.entries(FORMS)) {
  test(`it reads ${name}`, async (t) => {
    t.deepEqual((await migrated(project(t, { [name]: content }))).config.rules, KEY.rules);
  });
}

test('--config names the one file to read', async (t) => {
  const folder = project(t, { ...flat({}), 'config/old.json': { overrides: [{ files: 'src/*', ...KEY }] } });
  t.deepEqual((await migrated(folder, ['-c', 'config/old.json'])).config.overrides, [{ files: ['src/*'], ...KEY }]);
});

test('a flat configuration runs with none of its packages installed', async (t) => {
  const folder = project(t, {
    'package.json': { devDependencies: { 'eslint-plugin-react-hooks': '^5.2.0' } },
    '.gitignore': '# built\n/out\n',
    'eslint.config.js': `
      import js from '@eslint/js';
      import globals from 'globals';
      import * as ts from 'typescript-eslint';
      import react from 'eslint-plugin-react';
      import runtime from 'eslint-plugin-react/configs/jsx-runtime.js';
      import hooks from 'eslint-plugin-react-hooks';
      import { configs as query } from '@tanstack/eslint-plugin-query';
      import { FlatCompat } from '@eslint/eslintrc';
      import { includeIgnoreFile } from '@eslint/compat';
      import { defineConfig, globalIgnores } from 'eslint/config';
      export default defineConfig([
        globalIgnores(['dist']),
        includeIgnoreFile(import.meta.dirname + '/.gitignore'),
        { ignores: ['src/**'], ...js.configs.recommended },
        ...ts.configs.recommended.map((one) => ({ ...one, files: ['**/*.ts'] })),
        {
          files: ['src/**'],
          plugins: { js, 'react-hooks': hooks },
          extends: ['js/recommended', react.configs.flat.recommended, runtime, 'react-hooks/recommended', query.strict()],
          languageOptions: { globals: globals.browser },
          rules: { ...js.configs.recommended.rules, 'react/prop-types': 'off' },
        },
        ts.config({ files: ['old/*'], extends: new FlatCompat().extends('plugin:react/all') }),
      ]);`,
  });
  const { config, stderr, code } = await migrated(folder);
  t.deepEqual(config, {
    ignores: ['dist', 'out'],
    overrides: [
      {
        files: ['src/**'],
        extends: ['react/recommended', 'react/jsx-runtime'],
        rules: {
          'react-hooks/exhaustive-deps': 'warn',
          'react-hooks/rules-of-hooks': 'error',
          'react/prop-types': 'off',
        },
      },
      { files: ['old/*'], extends: ['react/all'] },
    ],
  });
  t.regex(stderr, /Not installed.*: @eslint\/js, @tanstack\/eslint-plugin-query, typescript-eslint\./);
  t.is(code, 0);
});

test('shared configurations resolve by their short names, and a missing one fails the run', async (t) => {
  const rule = (name) => `module.exports = { rules: { 'react/${name}': 2 } };`;
  const folder = project(t, {
    'node_modules/eslint-config-a/index.js': "module.exports = { extends: './more' };",
    'node_modules/eslint-config-a/more.js': rule('jsx-key'),
    'node_modules/@s/eslint-config/index.js': rule('no-danger'),
    'node_modules/@s/eslint-config-b/strict.js': rule('no-typos'),
    'node_modules/@s/eslint-plugin/index.js': "exports.configs = { ui: { rules: { 'react/no-unsafe': 2 } } };",
    '.eslintrc.json': { extends: ['a', '@s', '@s/b/strict', 'plugin:@s/ui', 'airbnb'] },
  });
  const { config, code, stderr } = await migrated(folder);
  t.deepEqual(Object.keys(config.rules), ['react/jsx-key', 'react/no-danger', 'react/no-typos', 'react/no-unsafe']);
  t.regex(stderr, /Not installed.*: eslint-config-airbnb\.[^]*may lack React rules/);
  t.is(code, 1);
});

test('a plugin is known by its rules, under any prefix', async (t) => {
  const folder = project(t, {
    'eslint.config.cjs': `module.exports = [{
      plugins: { jsx: require('eslint-plugin-react'), react: { rules: { 'no-danger': {} } } },
      rules: { 'jsx/jsx-key': 'warn', 'react/no-danger': 'warn' },
    }];`,
  });
  const { config, stderr } = await migrated(folder);
  t.deepEqual(config, KEY);
  t.regex(
    stderr,
    /"jsx\/" are under "react\/" here[^]*"react\/" belong to another plugin[^]*job.*\n {2}react\/no-danger\n/,
  );
});

test('only the globals that can change a finding are carried over', async (t) => {
  const config = { env: { browser: true }, globals: { React: true, Chart: 'readonly' } };
  const allowing = { ...config, rules: { 'react/jsx-no-undef': [2, { allowGlobals: true }] } };
  const globalsOf = async (eslintrc) =>
    (await migrated(project(t, { '.eslintrc': eslintrc, 'a.js': '<window.Ad><Image /><top /></window.Ad>' }))).config
      .globals;
  t.deepEqual(Object.keys(await globalsOf(config)), ['React']);
  t.deepEqual(Object.keys(await globalsOf(allowing)).sort(), ['Chart', 'Image', 'React', 'window']);
});

test('what cannot be carried over is said', async (t) => {
  const folder = project(t, {
    'eslint.config.mjs': `export default [
      { linterOptions: { noInlineConfig: true }, settings: { react: { version: '18', linkComponents: [] } } },
      { rules: { 'react/jsx-key': [1, { warnOnDuplicates: true, other: 1 }], 'react/no-danger': 'maybe', 'react/newer': 2 } },
      { files: [(file) => file.endsWith('.js'), '**/*.mdx'], ignores: ['/dist'], rules: { 'react/no-typos': 2 } },
      { files: [['**/*a*', '**/*b*', '**/*c*']], rules: { 'react/no-unsafe': 2 } },
    ];`,
    '.eslintignore': 'dist',
    'docs/eslint.config.js': '',
    'x.tsx': '',
  });
  const { config, stderr, code } = await migrated(folder);
  t.deepEqual(config, {
    rules: { 'react/jsx-key': ['warn', { warnOnDuplicates: true }] },
    settings: { react: { version: '18' } },
    overrides: [{ files: ['*.mdx'], rules: { 'react/no-typos': 'error' } }],
  });
  const said = [
    '--no-inline-config',
    'settings.react has the unknown property "linkComponents"',
    'react/jsx-key[1] has the unknown property "other"',
    'react/no-danger has no valid severity',
    'react/newer',
    'A function in `files`',
    'does not read .mdx files',
    '"/dist" matches nothing',
    'match all of **/*a* and **/*b* and **/*c*',
    '.eslintignore is not read',
    'docs/eslint.config.js is a configuration of its own',
    'fastreact also lints x.tsx,',
  ];
  t.deepEqual(
    said.filter((text) => !stderr.includes(text)),
    [],
  );
  t.is(code, 1);
});

test('a configuration that cannot be read exits 2, names the cause and writes nothing', async (t) => {
  const cases = [
    [{}, /no ESLint, oxlint or Biome configuration.*fastreact init/],
    [{ '.eslintrc.json': '{ "rules": ' }, /\.eslintrc\.json: Cannot be loaded: Not valid JSON at line 1/],
    [{ '.eslintrc.yml': 'rules: [' }, /\.eslintrc\.yml: Cannot be loaded/],
    [{ '.eslintrc': { extends: './a.json' }, 'a.json': { extends: './.eslintrc' } }, /goes in a circle/],
    [{ 'eslint.config.mjs': "import './gone.js';" }, /eslint\.config\.mjs: Cannot be loaded: Cannot find module/],
    [flat('eslint:recommended'), /must be a list of objects/],
  ];
  for (const [files, message] of cases) {
    const folder = project(t, files);
    const { code, stderr } = await folder.run(['migrate', '--write']);
    t.is(code, 2);
    t.regex(stderr, message);
    t.throws(() => folder.read('fastreact.config.json'));
  }
});

test('CommonJS may resolve, require and pass on a package that is not installed', async (t) => {
  const legacy = project(t, {
    '.eslintrc.cjs': `require('@rushstack/eslint-patch/modern-module-resolution');
      module.exports = { extends: [require.resolve('eslint-config-gone')], ...${JSON.stringify(KEY)} };`,
  });
  const modern = project(t, {
    'shared.cjs': "module.exports = require('eslint-config-gone');",
    'react.cjs': "module.exports = require(require.resolve('eslint-plugin-react'));",
    'eslint.config.mjs': `import shared from './shared.cjs';
      import react from './react.cjs';
      export default [...shared, { plugins: { react }, ...${JSON.stringify(KEY)} }];`,
  });
  for (const folder of [legacy, modern]) {
    const { config, code, stderr } = await migrated(folder);
    t.deepEqual([code, config.rules], [1, KEY.rules]);
    t.regex(stderr, /Not installed.*: eslint-config-gone\./);
  }
});
