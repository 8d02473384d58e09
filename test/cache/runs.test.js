// The cache, as whole runs of the command meet it.
import test from 'ava';
import fs from 'node:fs';
import path from 'node:path';
import { checksumOf } from '#src/disk/fingerprint.js';
import { preloaded } from '../support/hardship.js';
import { project, ROOT } from '../support/project.js';

const FAULTY = '<label for="a" />;\n';
const COUNT = 40;

const sources = () =>
  Object.fromEntries(Array.from({ length: COUNT }, (_, i) => [`d${i % 5}/f${i}.jsx`, FAULTY.repeat(i % 3)]));

/** Runs with the cache in `cache`, and adds the figures of `--stats`. */
async function cached(folder, args = [], options = {}) {
  const name = `stats/${Math.random()}.json`;
  const run = await folder.lint(['--cache-location', 'cache', '--stats', name, ...args], options);
  return { ...run, stats: JSON.parse(folder.read(name)) };
}

const plain = async (folder) => (await folder.lint(['--no-cache'])).stdout;
const cacheFiles = (folder) => fs.readdirSync(folder.path('cache')).map((name) => folder.path(`cache/${name}`));
const buckets = (folder) => cacheFiles(folder).filter((file) => /results-\d+$/.test(file));

test('the cache is on by default, under node_modules beside the nearest package.json', async (t) => {
  const folder = project(t, { 'package.json': {}, 'src/a.jsx': FAULTY });
  await folder.lint(['--no-cache']);
  t.false(fs.existsSync(folder.path('node_modules')));
  await folder.lint([], { cwd: folder.path('src') });
  t.is(folder.read('node_modules/.cache/fastreact/.gitignore'), '*\n');
  await folder.lint(['--stats', 'stats.json']);
  t.like(JSON.parse(folder.read('stats.json')), { files: 1, cached: 1 });
});

test('a fully cached run writes nothing, starts no worker, and loads no parser or rule', async (t) => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`src/f${i}.jsx`, FAULTY]));
  const folder = project(t, files);
  const watched = preloaded(
    folder,
    `if (require('node:worker_threads').isMainThread) {
      const note = (what) => fs.appendFileSync('loaded.txt', what + '\\n');
      process.on('exit', () => Object.keys(require.cache).forEach(note));
      process.on('worker', () => note('a worker'));
      const { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) => (/parser.wasm$/.test(file) && note('a parser'), readFileSync(file, ...rest));
    }`,
  );
  const dist = path.join(ROOT, 'dist');
  const traces = async () => {
    folder.write({ 'loaded.txt': '' });
    const { stats } = await cached(folder, ['--threads', '2'], watched);
    const lines = folder.read('loaded.txt').split('\n');
    const code = lines.filter((line) => line.startsWith(dist)).map((file) => fs.readFileSync(file, 'utf8'));
    const has = (pattern) => code.some((text) => pattern.test(text));
    const [worker, binding] = [lines.includes('a worker'), lines.includes('a parser')];
    return { cached: stats.cached, worker, binding, parser: has(/CompactParser/), rule: has(/defineRule\(\{/) };
  };
  t.deepEqual(await traces(), { cached: 0, worker: true, binding: true, parser: true, rule: true });
  // Files that were too new for their metadata to be trusted have it recorded by the next run.
  await cached(folder);
  const written = () => buckets(folder).map((file) => fs.statSync(file).ctimeMs);
  const before = written();
  t.deepEqual(await traces(), { cached: 100, worker: false, binding: false, parser: false, rule: false });
  t.deepEqual(written(), before);
});

test('an edit that keeps the size and the modification time is seen', async (t) => {
  const folder = project(t, { 'a.jsx': '<i for="a" />;' });
  const setTime = () => fs.utimesSync(folder.path('a.jsx'), 1e9 + 0.5, 1e9 + 0.5);
  setTime();
  await cached(folder);
  t.like(await cached(folder), { code: 1, stats: { cached: 1 } });
  folder.write({ 'a.jsx': '<i dir="a" />;' });
  setTime();
  t.like(await cached(folder), { code: 0, stats: { cached: 0 } });
});

test('switching between two branches hits on both', async (t) => {
  const branches = [
    { 'a.jsx': FAULTY, 'fastreact.config.json': { extends: 'recommended' } },
    { 'a.jsx': `\n${FAULTY}`, 'fastreact.config.json': { extends: 'react/recommended' } },
  ];
  const folder = project(t, { 'b.jsx': FAULTY });
  const visit = (files) => (folder.write(files), cached(folder));
  const first = [await visit(branches[0]), await visit(branches[1])];
  for (const i of [0, 1]) t.like(await visit(branches[i]), { stdout: first[i].stdout, stats: { cached: 2 } });
});

test('flags that change the findings do not share results', async (t) => {
  const folder = project(t, { 'a.jsx': `// fastreact-disable-next-line\n${FAULTY}// fastreact-disable-line\n` });
  t.deepEqual((await cached(folder)).findings, []);
  t.deepEqual((await cached(folder, ['--no-inline-config'])).findings, ['a.jsx:2 react/no-unknown-property']);
  t.regex((await cached(folder, ['--report-unused-disable-directives'])).findings.join(), /^a.jsx:3 Unused/);
});

test('eight runs at once agree, and keep all that each has found', async (t) => {
  const folder = project(t, sources());
  const expected = await folder.lint(['--no-cache']);
  // A slow disk widens the moment between reading a bucket and replacing it.
  const slow = preloaded(
    folder,
    `const { renameSync } = fs;
    fs.renameSync = (...args) => (Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 40), renameSync(...args));`,
  );
  const runs = await Promise.all(Array.from({ length: 8 }, (_, i) => cached(folder, ['--shard', `${i + 1}/8`], slow)));
  t.is(runs.map(({ stderr }) => stderr).join(''), '');
  t.deepEqual(runs.flatMap(({ findings }) => findings).sort(), expected.findings.toSorted());
  t.like(await cached(folder), { stdout: expected.stdout, stats: { cached: COUNT } });
  t.is(cacheFiles(folder).length, buckets(folder).length + 1);
});

test('a run that is killed while it writes leaves a cache that works', async (t) => {
  const folder = project(t, sources());
  await cached(folder);
  folder.write({ 'd0/f0.jsx': FAULTY.repeat(4) });
  const dying = preloaded(
    folder,
    `const { writeFileSync } = fs;
    fs.writeFileSync = (file, content, options) => {
      writeFileSync(file, content.subarray(0, content.length >> 1), options);
      process.kill(process.pid, 'SIGKILL');
    };`,
  );
  t.not((await folder.lint(['d0', '--cache-location', 'cache'], dying)).code, 1);
  const leftOver = cacheFiles(folder).filter((file) => /\.(tmp|lock)$/.test(file));
  t.is(leftOver.length, 2);
  for (const file of leftOver) fs.utimesSync(file, 1e9, 1e9);
  t.like(await cached(folder), { stdout: await plain(folder), stderr: '', stats: { cached: COUNT - 1 } });
  t.is((await cached(folder)).stats.cached, COUNT);
  t.deepEqual(leftOver.filter(fs.existsSync), []);
});

const DAMAGES = {
  'cut short': (bytes) => bytes.subarray(0, bytes.length - 9),
  emptied: () => '',
  'changed within': (bytes) => bytes.toString().replaceAll(',1', ',2').replaceAll('[],', '[] ,'),
  'of another build': (bytes) => bytes.toString().replace(/^fastreact \w+/, 'fastreact 0000'),
  'of another program': () => '{"a":1}\n[]',
};

for (const [title, damage] of Object.entries(DAMAGES)) {
  test(`a cache that is ${title} is made anew, without a word`, async (t) => {
    const folder = project(t, { 'a.jsx': FAULTY, 'b.jsx': '' });
    const { stdout } = await cached(folder);
    for (const file of buckets(folder)) fs.writeFileSync(file, damage(fs.readFileSync(file)));
    t.like(await cached(folder), { stdout, stderr: '', stats: { cached: 0 } });
    t.is((await cached(folder)).stats.cached, 2);
  });
}

// Permissions do not stop root, so the calls are made to fail.
const failing = (name, code) => `const real = fs.${name};
  fs.${name} = (file, ...rest) => {
    if (/results-.*\\.(tmp|lock)$/.test(file)) throw Object.assign(new Error('${code}: no'), { code: '${code}' });
    return real(file, ...rest);
  };`;

for (const [title, code] of [
  ['read-only', failing('openSync', 'EROFS')],
  ['full', failing('writeFileSync', 'ENOSPC')],
]) {
  test(`a cache that is ${title} is still read, and costs one warning`, async (t) => {
    const folder = project(t, sources());
    await cached(folder);
    const before = cacheFiles(folder);
    folder.write({ 'd0/new.jsx': FAULTY, 'd1/new.jsx': FAULTY });
    const run = await cached(folder, [], preloaded(folder, code));
    t.like(run, { code: 1, stdout: await plain(folder), stats: { cached: COUNT } });
    t.regex(run.stderr, /^fastreact: The cache in .* cannot be written.*\n$/);
    t.deepEqual(cacheFiles(folder), before);
  });
}

test('a file in the place of the cache costs one warning, and stays', async (t) => {
  const folder = project(t, { ...sources(), cache: 'mine' });
  const { stdout, stderr } = await cached(folder);
  t.deepEqual([stdout, stderr.split('\n').length, folder.read('cache')], [await plain(folder), 2, 'mine']);
});

test('--fix applies no fix from the cache', async (t) => {
  const folder = project(t, { 'a.jsx': FAULTY });
  await cached(folder);
  for (const file of buckets(folder)) {
    const [header, body] = fs.readFileSync(file, 'utf8').split('\n');
    const altered = body.replace('\\"text\\":\\"htmlFor', '\\"text\\":\\"wrong');
    fs.writeFileSync(file, `${header.replace(/\S+$/, checksumOf(Buffer.from(altered)))}\n${altered}`);
  }
  t.is((await cached(folder)).results[0].messages[0].fix.text, 'wrong');
  await cached(folder, ['--fix']);
  t.is(folder.read('a.jsx'), '<label htmlFor="a" />;\n');
});
