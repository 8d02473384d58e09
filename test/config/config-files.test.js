import test from 'ava';
import { project } from '../support/project.js';

const RULE = 'react/no-find-dom-node';
const FAULTY = 'findDOMNode(a);\n';
const rules = `{ '${RULE}': 'warn' }`;

const FORMS = {
  'fastreact.config.json': `// ours\n{ "rules": { "${RULE}": "warn", }, }`,
  'fastreact.config.js': `export default { rules: ${rules} };`,
  'fastreact.config.mjs': `export default { rules: ${rules} };`,
  'fastreact.config.ts': `const rules: object = ${rules};\nexport default { rules } satisfies object;`,
};

for (const [name, text] of Object.entries(FORMS)) {
  for (const [saved, bytes] of [
    ['UTF-8', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ]) {
    test(`reads ${name} in ${saved}`, async (t) => {
      const { code, stderr, results } = await project(t, { [name]: bytes, 'a.js': FAULTY }).lint(['a.js']);
      t.deepEqual([code, stderr, results[0].warningCount], [0, '', 1]);
    });
  }
}

test('reads a CommonJS configuration, and a TypeScript one that imports another file', async (t) => {
  const { lint } = project(t, {
    'a/fastreact.config.js': `module.exports = { rules: ${rules} };`,
    'b/fastreact.config.ts': "import { rules } from './shared';\nexport default { rules };",
    'b/shared.ts': `export const rules: object = ${rules};`,
    'a/x.js': FAULTY,
    'b/x.js': FAULTY,
  });
  t.like(await lint(), { code: 0, stderr: '', findings: [`a/x.js:1 ${RULE}`, `b/x.js:1 ${RULE}`] });
});

test('with no configuration, recommended applies; with one, only what it names', async (t) => {
  const { lint } = project(t, { 'a.js': FAULTY, 'own/fastreact.config.json': {}, 'own/a.js': FAULTY });
  t.like(await lint(), { code: 1, findings: [`a.js:1 ${RULE}`] });
});

test('--config governs all files, with patterns from the current folder', async (t) => {
  const { lint } = project(t, {
    'tools/lint.json': { overrides: [{ files: 'src/**', rules: { [RULE]: 2 } }] },
    'src/fastreact.config.json': {},
    'src/a.js': FAULTY,
    'a.js': FAULTY,
  });
  t.deepEqual((await lint(['-c', 'tools/lint.json'])).findings, [`src/a.js:1 ${RULE}`]);
});

test('later overrides win, and --rule wins over all', async (t) => {
  const { lint } = project(t, {
    'fastreact.config.json': {
      rules: { [RULE]: 'error' },
      overrides: [
        { files: ['*.test.js'], ignores: ['e2e/**'], rules: { [RULE]: 'off' } },
        { files: ['app/[id]/(shop)/**'], rules: { [RULE]: 'warn' } },
      ],
    },
    'app/[id]/(shop)/a.test.js': FAULTY,
    'deep/a.test.js': FAULTY,
    'e2e/a.test.js': FAULTY,
  });
  const severities = async (args) => (await lint(args)).results.map((one) => one.messages[0]?.severity ?? 0);
  t.deepEqual(await severities([]), [1, 0, 2]);
  t.deepEqual(await severities(['--rule', `${RULE}: warn`]), [1, 1, 1]);
});

test('extends a parent, whose patterns stay its own, and a package, whose patterns become ours', async (t) => {
  const { lint } = project(t, {
    'fastreact.config.json': { rules: { [RULE]: 2 }, overrides: [{ files: 'a/old/**', rules: { [RULE]: 0 } }] },
    'node_modules/@team/lint/package.json': { exports: { import: './config.mjs' } },
    'node_modules/@team/lint/config.mjs': `export default { overrides: [{ files: 'src/**', rules: ${rules} }] };`,
    'a/fastreact.config.json': { extends: ['..'] },
    'b/fastreact.config.json': { extends: '@team/lint' },
    ...Object.fromEntries(['a/x.js', 'a/old/x.js', 'b/x.js', 'b/src/x.js'].map((name) => [name, FAULTY])),
  });
  t.deepEqual((await lint()).findings, [`a/x.js:1 ${RULE}`, `b/src/x.js:1 ${RULE}`]);
});

const MISTAKES = [
  [
    { rules: { 'react/jsx-kye': 2 } },
    'rules["react/jsx-kye"]: There is no rule "react/jsx-kye". Did you mean "react/jsx-key"?',
  ],
  [{ rules: { [RULE]: 'eror' } }, 'Did you mean "error"?'],
  [{ rules: { [RULE]: [2, {}] } }, `rules["${RULE}"] takes no options, but has 1.`],
  [
    { overrides: [{ files: '*', rules: { 'react/no-string-refs': [2, { noTemplateLiteral: true }] } }] },
    'overrides[0].rules["react/no-string-refs"][1] has the unknown property "noTemplateLiteral". Did you mean "noTemplateLiterals"?',
  ],
  [{ rule: {} }, 'The configuration has the unknown property "rule". Did you mean "rules"?'],
  [{ extends: ['recomended'] }, 'Did you mean "recommended"?'],
  [{ extends: ['plugin:react/recommended'] }, 'Did you mean "react/recommended"?'],
  [{ extends: ['jsx-a11y/recomended'] }, 'Did you mean "jsx-a11y/recommended"?'],
  [{ extends: ['.'] }, 'extends goes in a circle'],
  [{ overrides: [{}] }, 'overrides[0] needs "files".'],
  [{ settings: { react: { version: 'detcet' } } }, 'must be a version or "detect"'],
  [[], 'must be an object, not a list'],
  ['{\n  "rules": ]\n}', 'Not valid JSON at line 2, column 12'],
];

for (const [config, expected] of MISTAKES) {
  test(`a mistake exits 2 and is named: ${expected}`, async (t) => {
    const folder = project(t, { 'fastreact.config.json': config, 'a.js': '' });
    const { code, stderr } = await folder.lint();
    t.is(code, 2);
    t.true(stderr.startsWith(`fastreact: ${folder.path('fastreact.config.json')}: `), stderr);
    t.true(stderr.includes(expected), stderr);
  });
}

test('two configuration files in one folder are an error', async (t) => {
  const { code, stderr } = await project(t, { 'fastreact.config.json': {}, 'fastreact.config.mjs': '' }).lint();
  t.is(code, 2);
  t.regex(stderr, /has both fastreact.config.json and fastreact.config.mjs/);
});

test('a configuration that is a broken link or a folder is an error', async (t) => {
  const folder = project(t, { 'src/a.js': '' });
  t.regex((await folder.lint(['-c', 'src'])).stderr, /src: It is a folder/);
  folder.link({ 'src/fastreact.config.json': 'node_modules/shared/config.json' });
  const { code, stderr } = await folder.lint();
  t.is(code, 2);
  t.regex(stderr, /fastreact\.config\.json: It is a broken link/);
});

test('a configuration that never finishes loading fails the run', async (t) => {
  const folder = project(t, { 'fastreact.config.mjs': 'await new Promise(() => {});\nexport default {};' });
  const { code, stderr } = await folder.lint();
  t.is(code, 2);
  t.regex(stderr, /awaits a promise that never settles/);
});

test('the default export need not start a line', async (t) => {
  for (const name of ['fastreact.config.js', 'fastreact.config.ts']) {
    const folder = project(t, {
      'package.json': {},
      [name]: "const all = ['recommended']; export default { extends: all };",
    });
    t.like(await folder.lint(), { code: 0, stderr: '' });
  }
});

test('a configuration with an ending that is not looked for is named', async (t) => {
  const folder = project(t, { 'fastreact.config.cjs': 'module.exports = {};' });
  t.regex((await folder.run([])).stderr, /^fastreact: fastreact\.config\.cjs is not read\. Use one of the names/);
});

test('standard input under a name that is ignored is skipped with a notice', async (t) => {
  const args = ['--stdin', '--stdin-filename', 'gen/a.js', '--ignore-pattern', 'gen'];
  const { code, stderr } = await project(t).lint(args, { input: '' });
  t.deepEqual([code, stderr], [0, 'fastreact: gen/a.js is skipped: it is ignored, or is not a source file.\n']);
});
