import { project } from '../support/project.js';
import { inTerminal, terminalTest } from '../support/terminal.js';

const CONFIG = {
  rules: { 'react/no-unknown-property': 'error', 'react/no-danger': 'off' },
  overrides: [{ files: 'a.jsx', rules: { 'react/jsx-key': 'warn' } }],
};
const configured = (t, files) => project(t, { 'fastreact.config.json': CONFIG, ...files });

terminalTest('a clean run says what it has linted', async (t) => {
  t.deepEqual(await inTerminal(configured(t, { 'a.jsx': '', 'b.jsx': '' }), []), {
    code: 0,
    lines: ['✔ No problems. Linted 2 files with 2 rules in ….'],
  });
});

terminalTest('it counts what --fix has fixed, and what a dry run would', async (t) => {
  const folder = configured(t, { 'a.jsx': '<a class="a" for="b" />;', 'b.jsx': '<a class="a" nope />;' });
  const last = async (flag) => (await inTerminal(folder, [flag])).lines.at(-1);
  t.is(await last('--fix-dry-run'), 'Linted 2 files with 2 rules in …. --fix would fix 3 problems in 2 files.');
  t.is(await last('--fix'), 'Linted 2 files with 2 rules in …. Fixed 3 problems in 2 files.');
  t.is(await last('--fix'), 'Linted 2 files with 2 rules in …. Nothing to fix automatically.');
});

terminalTest('a machine format gets no closing line, unless it goes to a file', async (t) => {
  const folder = configured(t, { 'a.jsx': '' });
  t.is(JSON.parse((await inTerminal(folder, ['-f', 'json'])).lines.join('')).length, 1);
  t.deepEqual((await inTerminal(folder, ['-f', 'json', '-o', 'report.json'])).lines, [
    '✔ No problems. Linted 1 file with 2 rules in ….',
  ]);
});

terminalTest('many findings end with totals by rule, but not in a pipe', async (t) => {
  const folder = configured(t, { 'a.jsx': `[<i />];\n${'<a class="a" />;\n'.repeat(10)}` });
  t.deepEqual((await inTerminal(folder, [])).lines.slice(-8), [
    'Problems by rule:',
    '  10  react/no-unknown-property (10 fixable)',
    '   1  react/jsx-key',
    'To read about a rule, run `fastreact explain react/no-unknown-property`.',
    '',
    '✖ 11 problems (10 errors, 1 warning)',
    '  10 can be fixed with --fix.',
    'Linted 1 file with 2 rules in ….',
  ]);
  t.notRegex((await folder.run([])).stdout, /by rule|Linted/);
});
