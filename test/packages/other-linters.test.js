// Holds migration and the disable comments to what the real oxlint and Biome do.
import path from 'node:path';
import test from 'ava';
import { biomeRules } from '#src/config/other-linters/biome-rules.js';
import { ruleForOxlintName } from '#src/config/other-linters/oxlint-names.js';
import { oxlintCategories } from '#src/migrate/oxlint/categories.js';
import { leftBehind, migrated, viteStarter } from '../support/migration.js';
import { COMMENTED, RULES } from '../support/other-linters-comments.js';
import { execute, project } from '../support/project.js';
import { otherLinters } from './eslint-versions.js';

const modules = await otherLinters();

const run = async (bin, args, folder) =>
  (await execute(process.execPath, [path.join(modules, bin), ...args], { cwd: folder.root })).stdout;

/** Each gives the findings of the rules that have an equal here, under our names. */
const LINTERS = {
  async oxlint(folder) {
    const { diagnostics } = JSON.parse(await run('oxlint/bin/oxlint', ['--format', 'json'], folder));
    const nameOf = (code) => code.replace(/^next\(/, 'nextjs(').replace(/\((.*)\)/, '/$1');
    return diagnostics
      .map(({ filename, code, severity }) => ({
        file: filename,
        rule: ruleForOxlintName(nameOf(code)),
        isError: severity === 'error',
      }))
      .filter(({ rule }) => rule);
  },
  async Biome(folder) {
    const output = await run(
      '@biomejs/biome/bin/biome',
      ['lint', '--reporter=github', '--max-diagnostics=none'],
      folder,
    );
    return [...output.matchAll(/^::(\w+) title=lint\/\w+\/(\w+),file=([^,]+)/gm)]
      .map(([, level, name, file]) => ({
        file: path.relative(folder.root, folder.path(file.replace(folder.root, ''))),
        rule: biomeRules().get(name)?.ours,
        isError: level === 'error',
      }))
      .filter(({ rule }) => rule);
  },
};

const FAULTS = `import { useEffect } from 'react';
export function Card({ load, rows, html }) {
  useEffect(() => { load(); }, []);
  if (html) useEffect(() => {});
  return (
    <div>
      <img src="/a.png" />
      <p children="a" />
      <p dangerouslySetInnerHTML={{ __html: html }} />
      {rows.map((row, i) => <b key={i}>{row}</b>)}
      {rows.map((row) => <b>{row}</b>)}
    </div>
  );
}`;

const described = (findings) =>
  [...new Set(findings.map(({ file, rule, isError }) => `${file} ${rule} ${isError}`))].sort();

/** The migrated configuration must find what the linter finds, and the lines that it prints must silence the linter. */
async function agreeing(t, linter, folder, configName, files) {
  folder.write(Object.fromEntries(files.map((file) => [file, FAULTS])));
  const theirs = await LINTERS[linter](folder);
  t.true(theirs.length > 0);
  const { stderr } = await folder.run(['migrate', '--write']);
  const ours = (await folder.lint()).results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, severity }) => ({
      file: path.relative(folder.root, filePath),
      rule: ruleId,
      isError: severity === 2,
    })),
  );
  t.deepEqual(described(ours), described(theirs));
  const config = JSON.parse(folder.read(configName));
  const printed = JSON.parse(`[${/nested one:\n((?: .*\n)+)/.exec(stderr)[1]}]`);
  folder.write({ [configName]: { ...config, overrides: [...(config.overrides ?? []), ...printed] } });
  t.deepEqual(await LINTERS[linter](folder), []);
}

test.serial('create-vite with oxlint', async (t) => {
  const folder = await viteStarter(t, modules);
  const migration = await migrated(folder);
  t.deepEqual(leftBehind(migration), []);
  t.like(await migration.rulesOf('src/App.jsx'), {
    'react-hooks/rules-of-hooks': [2],
    'react-hooks/refs': [1],
    'react-refresh/only-export-components': [1, { allowConstantExport: true }],
  });
  await agreeing(t, 'oxlint', folder, '.oxlintrc.json', ['src/Card.jsx']);
});

test.serial('oxlint: the categories of its rules', async (t) => {
  const rules = JSON.parse(await run('oxlint/bin/oxlint', ['--rules', '--format', 'json'], project(t)))
    .filter(({ scope }) => ['react', 'jsx_a11y', 'nextjs'].includes(scope))
    .map(({ scope, value, category }) => [`${scope.replace('_', '-')}/${value}`, category]);
  t.deepEqual(Object.fromEntries(oxlintCategories()), Object.fromEntries(rules));
});

test.serial('oxlint: extends, overrides and ignores', async (t) => {
  const folder = project(t, {
    'base.json': { plugins: ['react'], categories: { perf: 'deny' }, ignorePatterns: ['src'] },
    '.oxlintrc.json': {
      extends: ['./base.json'],
      rules: { 'no-danger': 'warn', 'react-hooks/exhaustive-deps': 'error' },
      ignorePatterns: ['dist'],
      overrides: [
        {
          files: ['*.tsx'],
          excludeFiles: ['old/**'],
          plugins: ['nextjs', 'jsx-a11y'],
          rules: { 'react/jsx-key': 'off' },
        },
      ],
    },
  });
  await agreeing(t, 'oxlint', folder, '.oxlintrc.json', ['a.jsx', 'src/a.tsx', 'old/a.tsx', 'src/dist/a.jsx']);
});

const BIOME_CONFIGS = {
  'the defaults': {},
  'groups and overrides': {
    files: { includes: ['**', '!**/dist'] },
    linter: { rules: { recommended: true, correctness: 'warn', suspicious: { noArrayIndexKey: 'off' } } },
    overrides: [
      {
        includes: ['**/*.tsx', '!old/**'],
        linter: { rules: { a11y: 'off', security: { noDangerouslySetInnerHtml: 'info' } } },
      },
      { includes: ['old/**'], linter: { enabled: false } },
    ],
  },
  domains: {
    linter: { includes: ['src/**', 'old/*', '!src/dist'], domains: { react: 'none', next: 'recommended' } },
    overrides: [{ includes: ['old/**'], linter: { domains: { react: 'recommended', next: 'recommended' } } }],
  },
};

for (const [title, config] of Object.entries(BIOME_CONFIGS)) {
  test.serial(`Biome: ${title}`, (t) => {
    const folder = project(t, { 'biome.json': config, 'package.json': { dependencies: { react: '^19.0.0' } } });
    return agreeing(t, 'Biome', folder, 'biome.json', ['a.jsx', 'src/a.tsx', 'old/a.tsx', 'src/dist/a.jsx']);
  });
}

for (const [title, code] of Object.entries(COMMENTED)) {
  test.serial(title, async (t) => {
    const folder = project(t, {
      '.oxlintrc.json': { plugins: ['react', 'jsx-a11y'] },
      'biome.json': { linter: { domains: { react: 'recommended' } } },
      'a.jsx': code.replaceAll('// reported', ''),
    });
    const findings = await LINTERS[title.split(':')[0]](folder);
    t.is(findings.filter(({ rule }) => RULES.includes(rule)).length, code.split('// reported').length - 1);
  });
}
