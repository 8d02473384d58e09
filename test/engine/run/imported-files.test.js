import test from 'ava';
import { Settings } from '#src/analysis/file/settings.js';
import { hashOf } from '#src/disk/fingerprint.js';
import { ImportedFiles } from '#src/engine/run/imported-files.js';
import { project } from '../../support/project.js';
import { parser } from '../../support/source-file.js';

const READING = { settings: new Settings({}), shortcuts: true };
const TEXT = "export const drink = 'café';";

function start(t) {
  const folder = project(t, { 'a.ts': TEXT, 'b.ts': '', 'broken.ts': 'export {' });
  const parsed = [];
  const files = new ImportedFiles({ parse: (...args) => (parsed.push(args[0]), parser.parse(...args)) });
  return { folder, parsed, files };
}

test('a file that was imported is not parsed for its lint, which gets nodes of its own', (t) => {
  const { folder, parsed, files } = start(t);
  const { file } = files.get(folder.path('a.ts'), READING);
  const { tree, hash } = files.contentOf(folder.path('a.ts'));
  t.deepEqual([parsed, tree.program.body[0].raw, hash], [[TEXT], TEXT, hashOf(Buffer.from(TEXT))]);
  t.not(tree.program, file.tree.program);
  t.is(files.contentOf(folder.path('b.ts')), null);
});

test('a file that was linted is not parsed for an import, and is recorded by the hash of its bytes', (t) => {
  const { folder, parsed, files } = start(t);
  files.read(folder.path('b.ts'));
  files.keep(folder.path('a.ts'), parser.parse(TEXT, 'ts'), undefined);
  const { file, seen } = files.get(folder.path('a.ts'), READING);
  t.deepEqual([parsed, file.tree.program.body[0].raw], [[], TEXT]);
  t.deepEqual(seen, ['file', folder.path('a.ts'), '', hashOf(Buffer.from(TEXT))]);
});

test('an import that cannot be parsed leaves the error to its own lint', (t) => {
  const { folder, files } = start(t);
  t.is(files.get(folder.path('broken.ts'), READING).file, null);
  t.like(files.contentOf(folder.path('broken.ts')), { text: 'export {', tree: undefined });
});
