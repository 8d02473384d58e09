import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from '../support/project.js';

for (const [preset, manifest] of [
  ['next', { dependencies: { next: '16' }, devDependencies: { vite: '8' } }],
  ['expo', { dependencies: { expo: '58' } }],
  ['vite', { devDependencies: { vite: '8' } }],
  ['recommended', { peerDependencies: { next: '16' } }],
]) {
  test(`\`init\` picks ${preset}`, async (t) => {
    const folder = project(t, { 'package.json': manifest });
    await folder.run(['init']);
    t.deepEqual(JSON.parse(folder.read('fastreact.config.json')).extends, [preset]);
  });
}

test('a run with no configuration names the preset of the framework, to a person', async (t) => {
  const folder = project(t, { 'package.json': { dependencies: { next: '16' } }, 'a.jsx': '' });
  const hint = 'This project uses Next.js. Run `fastreact init` to turn on the preset "next".\n';
  t.like(await folder.run(['lint']), { code: 0, stderr: hint });
  t.like(await folder.lint(), { code: 0, stderr: '' });
  folder.write({ 'fastreact.config.json': { extends: ['recommended'] } });
  t.like(await folder.run(['lint']), { code: 0, stderr: '' });
});

test('paths that have their own configuration get no hint', async (t) => {
  const folder = project(t, {
    'package.json': { devDependencies: { vite: '8' } },
    'a.jsx': '',
    'web/fastreact.config.json': { extends: ['recommended'] },
    'web/b.jsx': '',
  });
  t.like(await folder.run(['lint', 'web', 'web/b.jsx']), { code: 0, stderr: '' });
  t.regex((await folder.run(['lint', 'web', 'a.jsx'])).stderr, /^This project uses Vite/);
});

async function rulesReporting(preset, code) {
  const config = { extends: [preset], settings: { react: { version: '19.0.0' } } };
  return (await lintText(code, { filename: 'case.jsx', config })).messages.map(({ ruleId }) => ruleId);
}

test('`next` accepts styled-jsx, and knows `window`', async (t) => {
  t.deepEqual(await rulesReporting('next', "<style jsx global />;\nwindow.location.href = '/cart';"), [
    '@next/next/no-location-assign-relative-destination',
  ]);
});

test('`vite` has the React rules that oxlint turns on by default', async (t) => {
  t.deepEqual(await rulesReporting('vite', 'export const C = () => <p children="a" />;'), ['react/no-children-prop']);
});

test('`vite` accepts a constant next to a component, and no other value', async (t) => {
  t.deepEqual(await rulesReporting('vite', 'export const a = 1, b = [], C = () => <p />;'), [
    'react-refresh/only-export-components',
  ]);
});

test('`init` points from oxlint to `migrate`', async (t) => {
  t.regex(
    (await project(t, { '.oxlintrc.json': {} }).run(['init'])).stdout,
    /oxlint is configured in \.oxlintrc\.json/,
  );
});
