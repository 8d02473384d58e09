import test from 'ava';
import { project } from '../support/project.js';

const RULE = 'react/no-find-dom-node';
const FAULTY = 'const a = 1;\n\tReactDOM.findDOMNode(a);\n';

test('the default format shows the place, the code and the remedy', async (t) => {
  const { code, stdout } = await project(t, { 'src/a.js': FAULTY }).run(['lint']);
  t.is(code, 1);
  t.deepEqual(stdout.split('\n'), [
    `src/a.js:2:2  error  ${RULE}`,
    '  `findDOMNode` is deprecated, and React 19 no longer has it.',
    '',
    '  1 │ const a = 1;',
    '  2 │   ReactDOM.findDOMNode(a);',
    '    │   ────────────────────',
    '  help: Put a `ref` on the element that you need.',
    '',
    '✖ 1 problem (1 error, 0 warnings)',
    '',
  ]);
});

test('a clean run prints nothing into a pipe, and exits 0', async (t) => {
  t.deepEqual(await project(t, { 'a.js': '' }).run(['lint']), { code: 0, stdout: '', stderr: '' });
});

test('without a command it lints, and a command wins over a folder of its name', async (t) => {
  const { run } = project(t, { 'check/a.js': FAULTY, 'rules/b.js': FAULTY });
  const files = async (...args) => (await run(args)).stdout.match(/^\w+\/\w\.js(?=:)/gm);
  t.deepEqual(await files(), ['check/a.js', 'rules/b.js']);
  t.deepEqual(await files('check'), ['check/a.js']);
  t.deepEqual(await files('--quiet', './rules'), ['rules/b.js']);
  t.regex((await run(['rules'])).stdout, /^react\/jsx-key /m);
  t.regex((await run(['--help'])).stdout, /^Usage: fastreact \[paths\]/);
  t.regex((await run(['-v'])).stdout, /^\d+\.\d+\.\d+\n$/);
});

test('--print-config shows what applies to a file, which need not exist', async (t) => {
  const { run, path } = project(t, {
    'fastreact.config.json': {
      rules: { 'react/jsx-key': ['error', { warnOnDuplicates: true }], [RULE]: 'error' },
      settings: { react: { version: '18.2.0' } },
      ignores: ['dist'],
      overrides: [{ files: '*.test.js', rules: { 'react/jsx-key': 'warn' } }],
    },
  });
  const printed = async (...args) => JSON.parse((await run(['--print-config', ...args])).stdout);
  const { settings, ...rest } = await printed('src/a.test.js', '--rule', `${RULE}: off`);
  t.is(settings.react.version, '18.2.0');
  t.deepEqual(rest, {
    filePath: path('src/a.test.js'),
    ignored: false,
    configFile: path('fastreact.config.json'),
    rules: { 'react/jsx-key': ['warn', { warnOnDuplicates: true }], [RULE]: ['off'] },
    globals: [],
  });
  t.deepEqual(await printed('dist/a.js'), { filePath: path('dist/a.js'), ignored: true });
});

test('stylish gives a line per finding, in colour on request', async (t) => {
  const folder = project(t, { 'a.js': FAULTY });
  const { stdout } = await folder.run(['lint', '-f', 'stylish']);
  t.is(stdout.split('\n')[1], folder.path('a.js'));
  t.regex(stdout, /^ {2}2:2 {2}error {2}`findDOMNode` .* {2}react\/no-find-dom-node$/m);
  t.true((await folder.run(['lint', '-f', 'stylish', '--color'])).stdout.includes('\x1b[31merror'));
});

test("JSON has the shape of ESLint's, and can go to a file", async (t) => {
  const folder = project(t, { 'a.js': FAULTY });
  t.like(await folder.run(['lint', '-f', 'json', '-o', 'out/report.json']), { code: 1, stdout: '' });
  const [{ messages, ...result }] = JSON.parse(folder.read('out/report.json'));
  const counts = { errorCount: 1, fatalErrorCount: 0, warningCount: 0, fixableErrorCount: 0, fixableWarningCount: 0 };
  t.deepEqual(result, { filePath: folder.path('a.js'), ...counts });
  t.like(messages, [
    { ruleId: RULE, messageId: 'noFindDOMNode', severity: 2, line: 2, column: 2, endLine: 2, endColumn: 22 },
  ]);
});

test('a syntax error is one located finding, and the run goes on', async (t) => {
  const { code, results } = await project(t, { 'a.ts': 'let a;\nlet b = ;', 'b.js': FAULTY }).lint();
  t.is(code, 1);
  t.like(results, [
    { fatalErrorCount: 1, messages: [{ fatal: true, ruleId: null, line: 2, column: 9 }] },
    { errorCount: 1 },
  ]);
});

test('warnings fail only past --max-warnings, and --quiet hides them', async (t) => {
  const { lint } = project(t, { 'a.js': FAULTY, 'fastreact.config.json': { rules: { [RULE]: 'warn' } } });
  t.is((await lint(['--max-warnings', '1'])).code, 0);
  t.like(await lint(['--max-warnings=0']), { code: 1, stderr: 'Too many warnings: 1, and --max-warnings is 0.\n' });
  t.deepEqual((await lint(['--quiet'])).findings, []);
});

test('lints standard input under the name that it is given', async (t) => {
  const { lint } = project(t);
  const { findings } = await lint(['--stdin', '--stdin-filename', 'x/a.ts'], { input: 'findDOMNode(<T>a);' });
  t.deepEqual(findings, [`x/a.ts:1 ${RULE}`]);
});

test('--stdin gives its fixes with --fix-dry-run, and its figures with --stats', async (t) => {
  const folder = project(t);
  const args = ['--stdin', '--fix-dry-run', '--stats', 'stats.json'];
  const { results } = await folder.lint(args, { input: '<label for="a" />;' });
  t.is(results[0].output, '<label htmlFor="a" />;');
  const stats = JSON.parse(folder.read('stats.json'));
  t.like(stats, { files: 1, cached: 0, threads: 1 });
  t.true('react/no-unknown-property' in stats.rules);
});

test('--fix writes the fixed text, and --fix-dry-run shows it as a diff', async (t) => {
  const folder = project(t, { 'a.jsx': '<label for="a" />;\n' });
  const { stdout } = await folder.run(['lint', '--fix-dry-run']);
  t.is(stdout, '--- a/a.jsx\n+++ b/a.jsx\n@@ -1,1 +1,1 @@\n-<label for="a" />;\n+<label htmlFor="a" />;\n\n');
  t.is(folder.read('a.jsx'), '<label for="a" />;\n');
  t.like(await folder.run(['lint', '--fix']), { code: 0, stdout: '' });
  t.is(folder.read('a.jsx'), '<label htmlFor="a" />;\n');
});

test('the output is the same for any number of threads and any parser', async (t) => {
  const files = Object.fromEntries(
    Array.from({ length: 300 }, (_, i) => [`d${i % 7}/f${i}.jsx`, FAULTY.repeat(i % 2)]),
  );
  const folder = project(t, files);
  const run = async (...args) => (await folder.lint(['--no-cache', '--stats', 'stats.json', ...args])).stdout;
  const single = await run();
  t.like(JSON.parse(folder.read('stats.json')), { files: 300, cached: 0, threads: 1 });
  t.is(await run('--threads', '3'), single);
  t.is(JSON.parse(folder.read('stats.json')).threads, 3);
  t.is(await run('--threads', '2', '--parser', 'core'), single);
  t.is(await run('--parser', 'wasm-web'), single);
});

const MISUSES = [
  [['lint', '--fxi'], 'There is no flag --fxi. Did you mean "--fix"?'],
  [['lint', '--format', 'jsno'], 'There is no format "jsno". Did you mean "json"?'],
  [['lint', '--parser', 'cor'], 'Did you mean "core"?'],
  [['lint', '--threads', '0'], '--threads must be a whole number of at least 1, not "0".'],
  [['lint', '--config'], '--config needs a value'],
  [['lint', '--config', 'none.json'], 'none.json: There is no such configuration file.'],
  [
    ['lint', '--rule', 'jsx-key: 2'],
    '--rule "jsx-key: 2": jsx-key: There is no rule "jsx-key". Did you mean "react/jsx-key"?',
  ],
  [['lint', '--fix', '--fix-dry-run'], 'cannot be used together'],
  [['check', '.'], 'There is no command "check". To lint, run `fastreact` or `fastreact lint`.'],
  [['nowhere'], 'There is no command, file or folder "nowhere".'],
  [['src/gone.js'], 'No file matches "src/gone.js".'],
  [['--write'], 'There is no flag --write. To apply fixes, use --fix.'],
  [['lint', '--reporter=json'], 'There is no flag --reporter. Use --format.'],
  [['--print-config', '.'], '--print-config takes a JavaScript or TypeScript file'],
  [['--print-config', 'a.js', 'b.js'], '--print-config takes one file'],
  [['lnit'], 'There is no command "lnit". Did you mean "lint"?'],
];

for (const [args, expected] of MISUSES) {
  test(`wrong usage exits 2: ${args.join(' ')}`, async (t) => {
    const { code, stdout, stderr } = await project(t, { 'a.js': '' }).run(args);
    t.deepEqual([code, stdout], [2, '']);
    t.true(stderr.includes(expected), stderr);
  });
}
