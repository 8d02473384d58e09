import fs from 'node:fs';
import test from 'ava';
import { stampOf } from '#src/disk/fingerprint.js';
import { EntryKind, listFolder, metadataOf } from '#src/disk/file-system.js';
import { project } from '../support/project.js';

test('metadata is as `statSync` gives it, errors included', (t) => {
  const file = project(t, { 'é.js': 'abc' }).path('é.js');
  fs.utimesSync(file, 1e9, 1e9 + 0.25);
  const { dev, ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
  t.like(metadataOf(file), { dev, ino, size, mtimeMs, ctimeMs });
  t.throws(() => metadataOf(`${file}x`), { code: 'ENOENT' });
});

test('a stamp changes with each part of the metadata', (t) => {
  const metadata = { dev: 1, ino: 2 ** 40 + 7, size: 100, mtimeMs: 1.8e12, ctimeMs: 1.8e12 };
  const changes = [{}, { ino: 2 ** 40 + 8 }, { size: 101 }, { mtimeMs: 1.8e12 + 1000 }, { ctimeMs: 1.8e12 + 0.001 }];
  const stamps = changes.map((change) => stampOf({ ...metadata, ...change }));
  t.is(new Set(stamps).size, changes.length);
  t.true(stamps.every(Number.isSafeInteger));
});

test('a listing has the names and their kinds', (t) => {
  const folder = project(t, { 'a.js': '', 'b/c.js': '' });
  folder.link({ d: 'b' });
  t.deepEqual(listFolder(folder.root), [
    ['a.js', 'b', 'd'],
    [EntryKind.File, EntryKind.Folder, EntryKind.Link],
  ]);
  t.is(listFolder(folder.path('a.js')), null);
});
