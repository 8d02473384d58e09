import test from 'ava';
import fs from 'node:fs';
import { BucketFiles } from '#src/cache/bucket-files.js';
import { NO_STAMP, settledStamp } from '#src/disk/fingerprint.js';
import { Keys } from '#src/cache/keys.js';
import { withLock } from '#src/cache/lock.js';
import { ResultCache } from '#src/cache/result-cache.js';
import { project } from '../support/project.js';

const DAY = 86_400_000;

function cacheIn(t, folder) {
  const files = new BucketFiles(folder.path('cache'), t.fail);
  const cache = new ResultCache(new Keys(folder.root, ''), files);
  return {
    set: (name, hash) => cache.set(folder.path(name), hash, 'setup', { result: name + hash, token: '' }),
    has: (name, hash) => cache.get(folder.path(name), hash, 'setup', () => true)?.result === name + hash,
    save: () => cache.save(),
  };
}

/** Calls `use` with a cache that is opened before and saved after. */
function visit(t, folder, use) {
  const cache = cacheIn(t, folder);
  const answer = use(cache);
  cache.save();
  return answer;
}

function withClock(t) {
  const { now } = Date;
  t.teardown(() => (Date.now = now));
  return (clock) => (Date.now = () => clock(now()));
}

test('two caches that were read before either was saved keep both results', (t) => {
  const folder = project(t);
  const caches = [cacheIn(t, folder), cacheIn(t, folder)];
  caches.forEach((cache, i) => [cache.set(`own${i}.js`, 'a'), cache.set('both.js', `${i}`)]);
  for (const cache of caches) cache.save();
  const { has } = cacheIn(t, folder);
  t.true(has('own0.js', 'a') && has('own1.js', 'a') && has('both.js', '0') && has('both.js', '1'));
});

test('a file keeps a few results, and among them the one that is in use', (t) => {
  const folder = project(t);
  visit(t, folder, ({ set }) => set('a.js', 'main'));
  for (let edit = 0; edit < 12; edit++) {
    visit(t, folder, ({ set }) => set('a.js', `edit${edit}`));
    if (edit % 3 === 2) t.true(visit(t, folder, ({ has }) => has('a.js', 'main')));
  }
  const { has } = cacheIn(t, folder);
  t.deepEqual([has('a.js', 'edit0'), has('a.js', 'edit11')], [false, true]);
});

test.serial('results that are unused for a month go, and those in use stay', (t) => {
  const folder = project(t);
  const setClock = withClock(t);
  visit(t, folder, ({ set }) => [set('used.js', 'a'), set('used.js', 'b'), set('unused.js', 'a')]);
  for (const days of [20, 40]) {
    setClock((now) => now + days * DAY);
    t.true(visit(t, folder, ({ has }) => has('used.js', 'a')));
  }
  const { has } = cacheIn(t, folder);
  t.deepEqual([has('used.js', 'a'), has('used.js', 'b'), has('unused.js', 'a')], [true, false, false]);
});

test('past the limit on size the oldest buckets go, and files of others stay', (t) => {
  const names = ['notes', 'results-1', 'results-2', 'results-3'];
  const folder = project(t, Object.fromEntries(names.map((name) => [name, ''])));
  names.forEach((name, age) => {
    fs.truncateSync(folder.path(name), 100 * 2 ** 20);
    fs.utimesSync(folder.path(name), 1e9 + age, 1e9 + age);
  });
  new BucketFiles(folder.root, t.fail).tidy();
  t.deepEqual(fs.readdirSync(folder.root).sort(), ['notes', 'results-2', 'results-3']);
});

test.serial("metadata is trusted only once the file system's clock has moved on", (t) => {
  withClock(t)(() => 10_000_020);
  const isTrusted = (mtimeMs, ctimeMs) => settledStamp({ size: 1, ino: 1, mtimeMs, ctimeMs }) !== NO_STAMP;
  t.true(isTrusted(9_999_500.5, 9_999_500.5));
  t.false(isTrusted(1.5, 10_000_010.5));
  t.false(isTrusted(9_999_000, 9_999_000));
  t.true(isTrusted(9_990_000, 9_990_000));
});

test.serial('the lock of a killed run is taken over, even with a time in the future', (t) => {
  const folder = project(t, { 'a.lock': '' });
  fs.utimesSync(folder.path('a.lock'), 4e9, 4e9);
  let waited = 0;
  withClock(t)((now) => now + (waited += 500));
  t.is(
    withLock(folder.path('a'), () => 'done'),
    'done',
  );
  t.deepEqual(fs.readdirSync(folder.root), []);
});
