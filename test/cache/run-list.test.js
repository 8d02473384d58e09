import fs from 'node:fs';
import test from 'ava';
import { project } from '../support/project.js';

const FAULTY = '<label for="é" />;\n';
const USER = "import type { Size } from './size';\nexport const A = ({ n }: { n: Size }) => <p>{n && <b />}</p>;\n";

test('a large run stays right through edits, new timestamps and a lost list', async (t) => {
  const files = Object.fromEntries(
    Array.from({ length: 520 }, (_, i) => [`d${i % 9}/f${i}.jsx`, FAULTY.repeat(i % 2)]),
  );
  const folder = project(t, {
    ...files,
    'user.tsx': USER,
    'size.ts': 'export type Size = 1 | 2;',
    'tab\tname.jsx': FAULTY,
  });
  const lists = () => fs.readdirSync(folder.path('cache')).filter((name) => /^results-1\d\d$/.test(name));
  const linted = async (...args) => {
    const { stdout } = await folder.lint(['--cache-location', 'cache', '--stats', 'stats.json', ...args]);
    const stats = JSON.parse(folder.read('stats.json'));
    t.is(stdout, (await folder.lint(['--no-cache', ...args])).stdout);
    return stats.files - stats.cached;
  };
  t.is(await linted(), 523);
  t.is(lists().length, 1);
  t.is(await linted(), 0);

  folder.write({
    'd1/f1.jsx': FAULTY.replace('for', 'dir'),
    'd4/new.jsx': FAULTY,
    'size.ts': 'export type Size = 0 | 2;',
  });
  fs.rmSync(folder.path('d2/f2.jsx'));
  t.is(await linted(), 4);

  for (const name of Object.keys(files).slice(3)) fs.utimesSync(folder.path(name), 1e9, 1e9);
  t.is(await linted(), 0);
  t.is(await linted('--rule', 'react/no-unknown-property: warn'), 523);
  t.is(await linted(), 0);

  fs.truncateSync(folder.path(`cache/${lists()[0]}`), 5000);
  t.is(await linted(), 0);
});
