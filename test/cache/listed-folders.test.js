import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { isOnReliableSystem } from '#src/cache/listed-folders.js';
import { project } from '../support/project.js';

const FAULTY = '<label for="a" />;\n';

test('a large run finds what has come, gone or changed its kind since the last', async (t) => {
  const folder = project(t, Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`d${i}/in/a.jsx`, FAULTY])));
  const agrees = async () => {
    const { stdout, files } = await folder.lint(['--cache-location', 'node_modules/cache']);
    t.is(stdout, (await folder.lint(['--no-cache'])).stdout);
    return files;
  };
  const lists = () => fs.readdirSync(folder.path('node_modules/cache')).filter((name) => /^results-2\d\d$/.test(name));
  // A folder that has only just changed is not recorded.
  await setTimeout(200);
  t.is((await agrees()).length, 120);
  t.is(lists().length, isOnReliableSystem(folder.root) ? 1 : 0);
  t.is((await agrees()).length, 120);

  const { atime, mtime } = fs.statSync(folder.path('d1/in'));
  folder.write({ 'd1/in/new.jsx': FAULTY, 'd2/.gitignore': 'in', 'd3/in/deep/er/b.jsx': FAULTY });
  fs.utimesSync(folder.path('d1/in'), atime, mtime);
  fs.renameSync(folder.path('d4/in'), folder.path('d5/moved'));
  fs.rmSync(folder.path('d6/in/a.jsx'));
  folder.write({ 'd6/in/a.jsx/c.jsx': FAULTY });
  const files = await agrees();
  for (const name of ['d1/in/new.jsx', 'd3/in/deep/er/b.jsx', 'd5/moved/a.jsx', 'd6/in/a.jsx/c.jsx'])
    t.true(files.includes(name), name);
  t.is(files.length, 121);

  // This changes no folder.
  folder.write({ 'd2/.gitignore': 'other' });
  t.true((await agrees()).includes('d2/in/a.jsx'));

  for (const name of lists()) fs.truncateSync(folder.path(`node_modules/cache/${name}`), 500);
  t.is((await agrees()).length, 122);
});
