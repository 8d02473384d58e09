// Generated configurations, compared file by file with what ESLint makes of them.
import test from 'ava';
import { ESLint } from 'eslint';
import unsupported from 'eslint/use-at-your-own-risk';
import { configs, plugins } from '../../dist/eslint.js';
import { migrated, rulesOfEslint } from '../support/migration.js';
import { project } from '../support/project.js';

/** `SEEDS=60` tries more. */
const SEEDS = Number(process.env.SEEDS ?? 4);

const FOLDERS = ['', 'src/', 'src/ui/', 'src/test/', 'test/', 'test/src/', 'app/(shop)/', 'app/shop/', '.hidden/'];
const NAMES = ['a.js', 'a.tsx', 'a.test.js', 'b.test.tsx', 'useA.ts', '.dot.js'];
const FILES = FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name));

const STARTS = ['', '', '**/', '**/', './', 'src/', 'src/**/', '*/', '**/test/**/', '{src,test}/**/', 'app/(shop)/'];
const ENDS = [
  '*',
  '**',
  '*.js',
  '*.{ts,tsx}',
  '*.ts?(x)',
  '*.test.*',
  'a.js',
  'use*',
  '[!a]*',
  '**.js',
  'ui/**',
  'ui/',
];
const IGNORED = [
  'src',
  'src/',
  'src/*',
  'src/**',
  'src/**/*',
  'ui',
  '**/ui',
  '**/test/',
  'test/**',
  '*.tsx',
  '**/a.js',
];
const RULES = Object.keys(plugins.react.rules).slice(0, 25);

function generator(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const pick = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const maybe = (value) => (below(3) === 0 ? value : {});
  const pattern = () => (below(6) === 0 ? '!' : '') + pick(STARTS) + pick(ENDS);
  const entry = () => [`react/${pick(RULES)}`, pick([0, 1, 2, 'off', 'error'])];
  const withOptions = () => ({ 'react/jsx-indent': pick([0, 1, 2, [0, 3], [1, 2], [2, 'tab']]) });
  const preset = () => (below(8) === 0 ? configs[pick(['react/recommended', 'react/all'])].rules : {});
  const rules = () => ({ ...preset(), ...Object.fromEntries(some(1, 3, entry)), ...maybe(withOptions()) });
  const ignored = (more) => some(1, 3, () => (below(3) === 0 ? '!' : '') + pick([...IGNORED, ...more]));
  return { pick, some, maybe, pattern, rules, ignored };
}

async function compare(t, folder, cwd, configOf) {
  const { rulesOf, stderr } = await migrated(folder, [], { cwd: folder.path(cwd) });
  // A few of the further seeds give what `migrate` says that it cannot carry over.
  if (/No override can name|this whole folder/.test(stderr)) return t.pass();
  for (const file of FILES.filter((one) => one.startsWith(cwd)))
    t.deepEqual(await rulesOf(file), rulesOfEslint(await configOf(folder.path(file))), file);
}

for (let seed = 1; seed <= SEEDS; seed++) {
  const cwd = seed % 4 === 0 ? 'src/' : '';

  test.serial(`flat configuration ${seed}`, async (t) => {
    const { pick, some, maybe, pattern, rules, ignored } = generator(seed);
    const place = () => maybe({ basePath: pick(['src', 'src/ui', 'app/(shop)', '..']) });
    const object = () => ({
      ...pick([{}, ...some(4, 4, () => ({ files: some(1, 2, () => pick([pattern(), [pattern(), pattern()]])) }))]),
      ...maybe({ ignores: some(1, 3, pattern) }),
      ...place(),
      rules: rules(),
    });
    const ignoring = some(0, 2, () => ({ ignores: ignored(['src/ui/**', 'src/a.js']), ...place() }));
    const config = [{ files: ['**/*.{ts,tsx}'] }, ...some(20, 20, object), ...ignoring];
    const folder = project(t, { 'eslint.config.mjs': `export default ${JSON.stringify(config)}`, 'src/a.js': '' });
    const eslint = new ESLint({ cwd: folder.root, baseConfig: { plugins } });
    await compare(t, folder, cwd, (file) => eslint.calculateConfigForFile(file));
  });

  test.serial(`legacy configuration ${seed}`, async (t) => {
    const { some, maybe, pattern, rules, ignored } = generator(seed);
    const override = (depth) => ({
      files: some(1, 2, pattern),
      ...maybe({ excludedFiles: some(1, 2, pattern) }),
      ...(depth > 0 && maybe({ overrides: [override(depth - 1)] })),
      rules: rules(),
    });
    const config = () => ({ rules: rules(), overrides: some(2, 6, () => override(1)) });
    // Under `root: true` in an ignored folder, ESLint lints a file only where it is named: there is no one answer.
    const hasRoots = seed % 2 === 1;
    const lines = () => ignored(['/a.js', '.hidden', '.*', '(shop)', './src', '*.{js,ts}']);
    const folder = project(t, {
      'shared/base.json': config(),
      '.eslintrc.json': {
        root: true,
        extends: './shared/base.json',
        ...config(),
        ...maybe({ ignorePatterns: hasRoots ? ['*.tsx'] : lines() }),
      },
      'src/.eslintrc.json': { ...config(), ...maybe({ root: hasRoots }), ...maybe({ ignorePatterns: ['a.js'] }) },
      'src/ui/.eslintrc.json': { ...config(), ...maybe({ root: hasRoots }) },
      ...maybe({ [`${cwd}.eslintignore`]: lines().join('\n') }),
    });
    const eslint = new unsupported.LegacyESLint({ cwd: folder.path(cwd) });
    await compare(t, folder, cwd, async (file) =>
      (await eslint.isPathIgnored(file)) ? null : eslint.calculateConfigForFile(file),
    );
  });
}
