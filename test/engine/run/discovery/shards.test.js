import test from 'ava';
import path from 'node:path';
import { parseShard, shardOf } from '#src/engine/run/discovery/shards.js';

const NAMES = Array.from({ length: 1003 }, (_, i) => `packages/p${i % 9}/src/f${i}.tsx`);

function split(names, count, root = path.resolve('/one')) {
  const targets = names.map((name) => ({ name, path: path.join(root, name) }));
  return Array.from({ length: count }, (_, i) =>
    shardOf(targets, { index: i + 1, count }, root).map(({ name }) => name),
  );
}

test('each file is in one shard, and the sizes differ by one at most', (t) => {
  for (const [names, count] of [
    [NAMES, 1],
    [NAMES, 7],
    [NAMES.slice(0, 3), 5],
  ]) {
    const shards = split(names, count);
    const sizes = shards.map(({ length }) => length);
    t.deepEqual(shards.flat().sort(), names.toSorted());
    t.true(Math.max(...sizes) - Math.min(...sizes) <= 1);
  }
});

test('the split depends on neither the folder nor the order', (t) => {
  const reversed = split(NAMES.toReversed(), 4, path.resolve('/some/other')).map((names) => names.toReversed());
  t.deepEqual(reversed, split(NAMES, 4));
});

test('a new file moves at most one other at each cut', (t) => {
  const before = split(NAMES, 4);
  const after = split(['a.tsx', ...NAMES], 4);
  t.true(before.flatMap((names, i) => names.filter((name) => !after[i].includes(name))).length <= 3);
});

test('a shard that does not exist is refused', (t) => {
  t.deepEqual(parseShard('2/4'), { index: 2, count: 4 });
  for (const text of ['0/4', '5/4', '1/0', '2', '1.5/2', '/', '']) {
    t.throws(() => parseShard(text), { message: /--shard must be <i>\/<n>/ });
  }
});
