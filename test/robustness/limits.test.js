// The caps are on CPU time, which a loaded machine does not stretch, and on memory.
import fs from 'node:fs';
import test from 'ava';
import { PARSER_NAMES } from '#src/syntax/parser.js';
import { CLOSING, inShell, OPEN, places } from '../support/hardship.js';
import { project } from '../support/project.js';

const capped = (folder, args) =>
  inShell(folder, 'ulimit -t 30 -d 1500000; exec "$@"', ['lint', '--format', 'json', ...args], {
    env: { NODE_OPTIONS: '--max-old-space-size=400' },
  });

const TOO_DEEP = {
  'brackets.ts': `${'['.repeat(200_000)}${']'.repeat(200_000)}`,
  'calls.js': `a${'.then()'.repeat(100_000)}`,
  'elements.tsx': `${'<a>'.repeat(200_000)}${'</a>'.repeat(200_000)}`,
  'flow-brackets.js': `let a: ?T = ${'('.repeat(200_000)}a${')'.repeat(200_000)}`,
  'flow-else-ifs.js': `let a: ?T; ${'if (a) { if (b) c(); } else '.repeat(200_000)};`,
  'negations.js': `${'!'.repeat(300_000)}a`,
  'sums.js': `a${'+a'.repeat(100_000)}`,
};

for (const parser of PARSER_NAMES) {
  test.serial(`${parser}: a file past a limit is refused at its place, and the run goes on`, async (t) => {
    const folder = project(t, { ...CLOSING, 'x.js': '', 'z.jsx': OPEN });
    for (const [name, text] of Object.entries(TOO_DEEP)) folder.write({ [name]: `first();\n${text}` });
    fs.truncateSync(folder.path('x.js'), 200 * 2 ** 20);
    const run = await capped(folder, ['--parser', parser]);
    t.like(run, { code: 1, stderr: '' });
    t.deepEqual(
      places(run).map((place) => place.replace(/:\d+ /, ' ')),
      [
        ...Object.keys(TOO_DEEP).map((name) => `${name}:2 Not linted: The code is nested too deeply.`),
        'x.js:1 Not linted: The file is too large: the limit is 32 MB.',
        'z.jsx:1 react/self-closing-comp',
      ],
    );
  });
}

test.serial('the report on a huge line is in step with its findings', async (t) => {
  const folder = project(t, { ...CLOSING, 'a.jsx': '<b></b>;'.repeat(30_000) });
  const { stdout } = await capped(folder, ['--format', 'frames']);
  t.regex(stdout.slice(-200), /30000 problems/);
  t.true(stdout.length < 30_000 * 600);
});

test.serial('nested fixes do not each copy a large file into the report', async (t) => {
  const text = `${'<a z b={'.repeat(200)}"${'x'.repeat(1_000_000)}"${'} />'.repeat(200)};`;
  const folder = project(t, { ...CLOSING, 'a.jsx': text });
  const run = await capped(folder, ['--rule', 'react/jsx-sort-props: error']);
  t.like(JSON.parse(run.stdout)[0], { errorCount: 200, fatalErrorCount: 0, fixableErrorCount: 5 });
});

test.serial('a message quotes only the start of long code', async (t) => {
  const folder = project(t, { 'a.jsx': `<${'X'.repeat(100_000)} />;` });
  const [{ messages }] = (await folder.lint()).results;
  t.regex(messages[0].message, /(?<!X)X{2000}…/);
});

test.serial('a rule stops at the limit on findings, and says so', async (t) => {
  const folder = project(t, { 'a.jsx': `<b>${"'".repeat(600_000)}</b>;` });
  const rule = 'react/no-unescaped-entities: [error, { forbid: ["\'"] }]';
  const { code, stdout } = await capped(folder, ['--format', 'unix', '--rule', rule]);
  t.is(code, 1);
  t.regex(stdout.slice(-500), /a\.jsx:1:500004: react\/no-unescaped-entities stopped here: .* more than 500000/);
});
