// `fixtures/release-1` holds what the first release wrote, and what it offered. Add to it, and never change it.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { project, ROOT } from './support/project.js';

const FIXTURES = path.join(ROOT, 'test/fixtures/release-1');
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const released = readJson(path.join(FIXTURES, 'interface.json'));

const WARNING = 'src/shop/Price.jsx:4 react-hooks/exhaustive-deps';
const FINDINGS = [
  'src/List.jsx:1 react/jsx-key',
  'src/shop/Cart.tsx:1 react/no-unknown-property',
  'src/shop/Cart.tsx:1 fastreact/no-leaked-conditional-rendering',
  WARNING,
];

function releasedProject(t) {
  const folder = project(t);
  fs.cpSync(path.join(FIXTURES, 'project'), folder.root, { recursive: true });
  return folder;
}

test('the configuration and the baseline of the release still hide its errors', async (t) => {
  const folder = releasedProject(t);
  t.like(await folder.lint(), { code: 0, stderr: '', findings: [WARNING] });
  fs.rmSync(folder.path('fastreact-suppressions.json'));
  t.like(await folder.lint(), { code: 1, findings: FINDINGS });
});

test('a configuration that the release migrated still applies', async (t) => {
  const folder = releasedProject(t);
  fs.rmSync(folder.path('fastreact-suppressions.json'));
  fs.copyFileSync(path.join(FIXTURES, 'migrated.config.json'), folder.path('fastreact.config.json'));
  folder.write({ 'legacy/Old.jsx': '<a b />;', 'src/Flag.jsx': '<input disabled />;' });
  t.like(await folder.lint(), {
    stderr: '',
    findings: ['src/Flag.jsx:1 react/jsx-boolean-value', 'src/List.jsx:1 react/jsx-key'],
  });
});

test('the shard reports of the release merge whole', async (t) => {
  const folder = releasedProject(t);
  const { code, stdout } = await folder.run(['merge', 'reports/1.json', 'reports/2.json', '--format', 'json']);
  const stored = [1, 2].flatMap((index) => readJson(folder.path(`reports/${index}.json`)));
  t.is(code, 1);
  t.deepEqual(
    Object.fromEntries(JSON.parse(stdout).map(({ filePath, messages }) => [filePath, messages])),
    Object.fromEntries(stored.map(({ shard, messages }) => [folder.path(shard.path), messages])),
  );
});

test('each export of the release is still there', async (t) => {
  const { exports } = readJson(path.join(ROOT, 'package.json'));
  for (const [entry, names] of Object.entries(released.exports)) {
    t.truthy(exports[entry], entry);
    if (names.length === 0) continue;
    const module = await import(`fastreact${entry.slice(1)}`);
    t.deepEqual(
      names.filter((name) => !(name in module)),
      [],
      entry,
    );
  }
});

test('each flag of the release is still there', async (t) => {
  const folder = project(t);
  for (const [command, flags] of Object.entries(released.flags)) {
    const { stdout } = await folder.run([command, '--help']);
    t.deepEqual(
      flags.filter((flag) => !stdout.includes(`${flag} `)),
      [],
      command,
    );
  }
});

/** The places where `now` lacks something of `then`. It may have more options and more choices. */
function losses(then, now, place) {
  if (typeof then !== 'object' || then === null) return then === now ? [] : [place];
  if (typeof now !== 'object' || now === null) return [place];
  if (/\.(?:enum|anyOf|oneOf)$/.test(place))
    return then.filter((choice) => now.every((one) => losses(choice, one, '').length > 0)).map(() => place);
  if (/\.(?:default|required)$/.test(place)) return JSON.stringify(then) === JSON.stringify(now) ? [] : [place];
  return Object.keys(then).flatMap((key) => losses(then[key], now[key], `${place}.${key}`));
}

test('each rule of the release still takes its options, with the same defaults', async (t) => {
  const { stdout } = await project(t).run(['rules', '--format', 'json']);
  const today = Object.fromEntries(JSON.parse(stdout).map(({ name, options }) => [name, options]));
  t.deepEqual(losses(released.rules, today, 'rules'), []);
});
