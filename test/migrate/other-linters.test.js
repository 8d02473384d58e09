import test from 'ava';
import { biomeRules } from '#src/config/other-linters/biome-rules.js';
import { isRuleName } from '#src/config/rule-entries.js';
import { migrated } from '../support/migration.js';
import { project } from '../support/project.js';

const REACT = { 'package.json': { dependencies: { react: '^19.0.0' } } };

/** For each file, the severities of the rules as digits; null for a file that is ignored. */
async function levels({ rulesOf }, files, rules) {
  const all = await Promise.all(files.map(rulesOf));
  return all.map((found) => found && rules.map((name) => found[name]?.[0] ?? 0).join(''));
}

test('oxlint: plugins, categories, extends, overrides, ignores and nested files', async (t) => {
  const migration = await migrated(
    project(t, {
      'lint/base.json': { plugins: ['react'], categories: { pedantic: 'deny' }, rules: { 'react/no-danger': 'warn' } },
      '.oxlintrc.json': `{ // comment
        "extends": ["./lint/base.json"],
        "plugins": ["import"],
        "rules": { "exhaustive-deps": "error", "nextjs/no-img-element": "error", "no-console": 1 },
        "ignorePatterns": ["dist"],
        "overrides": [{
          "files": ["*.tsx"], "excludeFiles": ["old/**"], "plugins": ["jsx_a11y"],
          "rules": { "react-hooks/rules-of-hooks": "allow" }
        }]
      }`,
      'tools/.oxlintrc.json': { plugins: ['nextjs'] },
    }),
  );
  const rules = [
    'react-hooks/rules-of-hooks',
    'react-hooks/exhaustive-deps',
    'react/no-danger',
    'jsx-a11y/alt-text',
    '@next/next/no-img-element',
  ];
  t.deepEqual(await levels(migration, ['a.jsx', 'src/a.tsx', 'old/a.tsx', 'tools/a.tsx', 'src/dist/a.js'], rules), [
    '22100',
    '02110',
    '22100',
    '00001',
    null,
  ]);
  t.regex(migration.stderr, /does not run the rules that you set under "nextjs\/"/);
  t.regex(migration.stderr, /remain oxlint's job:\n {2}no-console\n[^]*the plugins eslint, import\./);
  t.is(migration.code, 0);
});

test("oxlint: options and settings, and ESLint's plugins under an alias", async (t) => {
  const { config, rulesOf } = await migrated(
    project(t, {
      'oxlint.config.ts': `import { defineConfig } from 'oxlint';
        const base: object = { plugins: ['react'], categories: { correctness: 'off' } };
        export default defineConfig({
          extends: [base],
          jsPlugins: [{ name: 'react-js', specifier: 'eslint-plugin-react' }],
          settings: { react: { version: '18.2.0', linkComponents: [{ name: 'Link', attribute: 'to' }] }, next: { rootDir: import.meta.dirname + '/web' }, jsdoc: {} },
          rules: {
            'react/only-export-components': ['warn', { customHOCs: ['observer'] }],
            'react/jsx-boolean-value': ['warn', 'always'],
            'react/jsx-filename-extension': ['warn', { extensions: ['tsx'] }],
            'react-js/prop-types': 'error',
          },
          overrides: [{ files: ['old/*'], rules: { 'react/jsx-boolean-value': 'error' } }],
        });`,
    }),
  );
  t.deepEqual(config.rules, {
    'react-refresh/only-export-components': ['warn', { extraHOCs: ['observer'] }],
    'react/jsx-boolean-value': ['warn', 'always'],
    'react/jsx-filename-extension': ['warn', { extensions: ['.tsx'] }],
    'react/prop-types': 'error',
  });
  t.deepEqual(config.settings, {
    next: { rootDir: 'web' },
    react: { version: '18.2.0' },
    linkComponents: [{ name: 'Link', linkAttribute: 'to' }],
  });
  t.like((await rulesOf('old/a.js'))['react/jsx-boolean-value'], [2, 'never']);
});

test('each equal of a rule of Biome exists', (t) => {
  t.deepEqual(
    [...biomeRules().values()].filter(({ ours }) => ours !== null && !isRuleName(ours)),
    [],
  );
});

test('Biome: groups, domains, extends, overrides and includes', async (t) => {
  const migration = await migrated(
    project(t, {
      ...REACT,
      'base.json': { files: { includes: ['**'] }, linter: { rules: { recommended: true, a11y: 'warn' } } },
      'biome.jsonc': `{ // comment
        "extends": ["./base.json"],
        "files": { "includes": ["!**/dist"] },
        "linter": { "rules": { "suspicious": { "noArrayIndexKey": "off", "noConsole": "error" }, "style": { "useFragmentSyntax": "on" } } },
        "overrides": [
          { "includes": ["**/*.test.jsx", "!keep/**"], "linter": { "domains": { "react": "none" }, "rules": { "a11y": "off" } } },
          { "includes": ["generated/**"], "linter": { "enabled": false } }
        ]
      }`,
      'apps/web/package.json': { dependencies: { next: '16.0.0' } },
      'apps/web/a.jsx': '',
      'tools/biome.json': { root: false, linter: { domains: { react: 'all' } } },
    }),
  );
  const rules = [
    'react-hooks/exhaustive-deps',
    'jsx-a11y/alt-text',
    'react/no-array-index-key',
    'react/jsx-fragments',
    '@next/next/no-img-element',
  ];
  const files = [
    'a.jsx',
    'src/a.test.jsx',
    'keep/a.test.jsx',
    'generated/a.jsx',
    'apps/web/a.jsx',
    'tools/a.jsx',
    'src/dist/a.js',
  ];
  t.deepEqual(await levels(migration, files, rules), ['21010', '00010', '21010', '00000', '21011', '22200', null]);
  t.regex(migration.stderr, /remain Biome's job:\n {2}a11y\/noSvgWithoutTitle\n[^]*suspicious\/noConsole/);
});

test('Biome: options, and the patterns and rules of version 1', async (t) => {
  const hooks = [
    { name: 'useQuiet', closureIndex: 0, dependenciesIndex: 1 },
    { name: 'useDispatch', stableResult: true },
  ];
  const { config, stderr } = await migrated(
    project(t, {
      'node_modules/@biomejs/biome/configuration_schema.json': {
        definitions: {
          A11y: { properties: { noBlankTarget: {}, useValidAriaRole: {} } },
          Correctness: { properties: { useExhaustiveDependencies: {} } },
          Nursery: { properties: { noImgElement: {} } },
        },
      },
      'biome.json': {
        $schema: 'https://biomejs.dev/schemas/1.9.4/schema.json',
        files: { ignore: ['dist'] },
        linter: {
          rules: {
            a11y: {
              noBlankTarget: { level: 'warn', options: { allowDomains: ['a.example'] } },
              useValidAriaRole: { level: 'error', options: { ignoreNonDom: true } },
            },
            correctness: { useExhaustiveDependencies: { level: 'info', options: { hooks } } },
          },
        },
        overrides: [{ include: ['*.test.js'], linter: { rules: { a11y: { noBlankTarget: 'off' } } } }],
      },
    }),
  );
  t.deepEqual(config, {
    rules: {
      'jsx-a11y/aria-role': ['error', { ignoreNonDOM: true }],
      'react-hooks/exhaustive-deps': ['warn', { additionalHooks: '^(useQuiet)$' }],
      'react/jsx-no-target-blank': ['warn', { allowReferrer: true }],
    },
    ignores: ['**/dist', '**/dist/**'],
    overrides: [{ files: ['*.test.js'], rules: { 'react/jsx-no-target-blank': 'off' } }],
  });
  t.regex(stderr, /hook useDispatch[^]*"allowDomains" of noBlankTarget[^]*\{ "include": /);
});

test('@eslint-react: a rule stays on where only its namesake is turned off', async (t) => {
  const { config, stderr } = await migrated(
    project(t, {
      'eslint.config.mjs': `export default [
        { rules: { '@eslint-react/no-missing-key': 2, '@eslint-react/no-duplicate-key': 1, '@eslint-react/dom/no-dangerously-set-innerhtml': 1, '@eslint-react/no-forward-ref': 1 } },
        { files: ['src/**'], plugins: { react: { meta: { name: 'eslint-plugin-react-x' }, rules: {} } }, rules: { 'react/rules-of-hooks': 2 } },
        { files: ['**/*.js'], rules: { 'react-hooks/rules-of-hooks': 0, '@eslint-react/dom/no-dangerously-set-innerhtml': 0 } },
      ];`,
    }),
  );
  t.deepEqual(config, {
    rules: {
      'react/jsx-key': ['error', { warnOnDuplicates: true, checkFragmentShorthand: true }],
      'react/no-danger': 'warn',
    },
    overrides: [
      { files: ['src/**'], rules: { 'react-hooks/rules-of-hooks': 'error' } },
      { files: ['*.js'], rules: { 'react/no-danger': 'off' } },
    ],
  });
  t.regex(stderr, /job.*\n {2}@eslint-react\/no-forward-ref\n[^]*"@eslint-react\/no-missing-key": "off"/);
});

test('the rules of several linters add up, and --config reads one', async (t) => {
  const folder = project(t, {
    '.eslintrc.json': { rules: { 'react/no-danger': 1, 'react/no-set-state': 0 }, ignorePatterns: ['old'] },
    '.oxlintrc.json': { plugins: ['react'], categories: { correctness: 'off' }, rules: { 'no-set-state': 2 } },
    'biome.json': { linter: { enabled: false } },
    'old/a.js': '',
  });
  const { config, stderr } = await migrated(folder);
  t.deepEqual(config.rules, { 'react/no-danger': 'warn', 'react/no-set-state': 'error' });
  t.regex(stderr, /those of ESLint, not of oxlint\. They leave out old\/a\.js/);
  t.deepEqual((await migrated(folder, ['-c', '.oxlintrc.json'])).config, { rules: { 'react/no-set-state': 'error' } });
});

test('with no rule to carry over, it writes `recommended`, says so, and names the preset of the framework', async (t) => {
  const files = { '.oxlintrc.json': {}, 'package.json': { dependencies: { next: '16.0.0' } } };
  const { config, stderr, code } = await migrated(project(t, { ...files, 'ui/biome.json': {}, 'ui/a.js': '' }));
  t.regex(stderr, /ui\/biome\.json is a configuration of its own/);
  t.deepEqual(config, { extends: ['recommended'] });
  t.regex(stderr, /No React rule is on to carry over[^]*Put the preset "next".*\n {2}@next\/next\/google-font-display/);
  t.notRegex(stderr, /If you keep/);
  t.is(code, 0);
});

test('the plugins for accessibility, Next.js and Fast Refresh need not be installed', async (t) => {
  const { config, stderr } = await migrated(
    project(t, {
      'eslint.config.mjs': `import a11y from 'eslint-plugin-jsx-a11y';
        import next from '@next/eslint-plugin-next';
        import { reactRefresh } from 'eslint-plugin-react-refresh';
        export default [
          a11y.flatConfigs.strict,
          next.configs['core-web-vitals'],
          reactRefresh.configs.recommended({ extraHOCs: ['observer'] }),
          { settings: { 'jsx-a11y': { components: { Photo: 'img' } } }, languageOptions: { globals: { window: true } } },
        ];`,
    }),
  );
  t.deepEqual(config, {
    extends: ['jsx-a11y/strict', '@next/next/core-web-vitals'],
    rules: { 'react-refresh/only-export-components': ['error', { extraHOCs: ['observer'] }] },
    settings: { 'jsx-a11y': { components: { Photo: 'img' } } },
  });
  t.regex(stderr, /fastreact\.configs\['off-all'\]/);
  t.notRegex(stderr, /Not installed/);
});

test('a file that cannot be read is named', async (t) => {
  const cases = [
    [{ '.oxlintrc.json': '{ "rules": ' }, 2, /\.oxlintrc\.json: Cannot be loaded: Not valid JSON/],
    [{ '.oxlintrc.json': { extends: ['./.oxlintrc.json'] } }, 2, /goes in a circle/],
    [{ 'biome.json': '[]' }, 2, /biome\.json: Cannot be loaded: it holds no object/],
    [{ 'biome.json': { extends: ['shared/biome'] } }, 1, /extends shared\/biome, which cannot be found[^]*may lack/],
  ];
  for (const [files, code, message] of cases) {
    const run = await project(t, files).run(['migrate']);
    t.is(run.code, code);
    t.regex(run.stderr, message);
  }
});

test('a nested .biome.json is read', async (t) => {
  const folder = project(t, { 'biome.json': {}, 'app/.biome.json': { root: false }, 'app/a.js': '' });
  t.regex((await migrated(folder)).stderr, /^Read biome\.json, app\/\.biome\.json\./);
});
