import test from 'ava';
import { codeFrame } from '#src/report/code-frame.js';
import { Lines } from '#src/syntax/lines.js';
import { project } from '../support/project.js';

/** The frame of the range between « and ». */
function frame(marked) {
  const lines = new Lines(marked.replace(/[«»]/g, ''));
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const place = {
    line: lines.line(start),
    column: lines.column(start) + 1,
    endLine: lines.line(end),
    endColumn: lines.column(end) + 1,
  };
  return codeFrame(lines, place, { color: false, style: 'red', withContext: true }).trimEnd().split('\n');
}

test('a frame has the lines above and below, unless they are blank', (t) => {
  t.deepEqual(frame(`${'\n'.repeat(7)}a;\n«b»;\nc;\nd;`), ['   8 │ a;', '   9 │ b;', '     │ ─', '  10 │ c;']);
  t.deepEqual(frame('a;\n \n«b»;\n'), ['  3 │ b;', '    │ ─']);
});

test('a range that is cut short has no line below', (t) => {
  t.is(frame('«f(\na,\nb,\nc)»;\nd;').at(-2), '  3 │ b,');
});

test('only the opening tag of a long element is marked', (t) => {
  for (const tag of ['<li>', '<>', '<a title="a > b" on={() => a > b || "}"}>', '<List<Row<() => T>> of={<i />}>']) {
    const marks = `    │ ${'─'.repeat(tag.length)}`;
    t.deepEqual(frame(`«${tag}one\ntwo\n</end>»`), [`  1 │ ${tag}one`, marks, '  2 │ two']);
    t.is(frame(`«${tag}${'long '.repeat(12)}</end>»`)[1], marks);
  }
  t.is(frame('«<b>a</b>»')[1], '    │ ────────');
});

test('the command marks the opening tag, and JSON keeps the whole range', async (t) => {
  const folder = project(t, { 'a.jsx': 'rows.map((row) =>\n  <li>\n    {row}\n  </li>);' });
  const { stdout } = await folder.run([]);
  t.true(stdout.includes('  1 │ rows.map((row) =>\n  2 │   <li>\n    │   ────\n  3 │     {row}\n  help:'), stdout);
  t.like((await folder.lint()).results[0].messages, [{ line: 2, endLine: 4 }]);
});

const at = (line, column, endColumn) => ({ line, column, endLine: line, endColumn });
const FINDING = {
  ruleId: 'react/jsx-key',
  severity: 2,
  message: 'A fault.',
  help: 'Do\nthis.',
  fix: { range: [0, 1], text: '' },
  ...at(1, 1, 4),
  related: [
    { ...at(3, 1, 4), message: 'Here.' },
    { file: '../ui/b.js', ...at(1, 5, 6), message: 'There.' },
    { file: 'gone.js', ...at(1, 1, 2), message: 'Gone.' },
  ],
};
const reported = (t) =>
  project(t, {
    'app/a.js': 'one;\n\ntwo;',
    'ui/b.js': 'let b;',
    'report.json': [{ filePath: 'app/a.js', messages: [FINDING] }],
  });

test('related locations are shown with their code, where it can be read', async (t) => {
  const { stdout } = await reported(t).run(['merge', 'report.json']);
  t.deepEqual(stdout.split('\n').slice(3, 12), [
    '  1 │ one;',
    '    │ ───',
    '  note: app/a.js:3:1  Here.',
    '  3 │ two;',
    '    │ ───',
    '  note: ui/b.js:1:5  There.',
    '  1 │ let b;',
    '    │     ─',
    '  note: app/gone.js:1:1  Gone.',
  ]);
});

test('the agent format has one line for a finding, and nothing else', async (t) => {
  const folder = reported(t);
  t.like(await folder.run(['merge', 'report.json', '-f', 'agent']), {
    code: 1,
    stdout:
      'app/a.js:1:1: error react/jsx-key: A fault. | note: app/a.js:3:1: Here. | note: ui/b.js:1:5: There. | ' +
      'note: app/gone.js:1:1: Gone. | help: Do this. Run with --fix to apply.\n',
  });
  t.deepEqual(await folder.run(['-f', 'agent']), { code: 0, stdout: '', stderr: '' });
});
