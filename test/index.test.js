import test from 'ava';
import * as fastreact from 'fastreact';
import { project } from './support/project.js';

const { lintFiles, lintText } = fastreact;
const config = { rules: { 'react/no-unknown-property': 'error' } };

test('the package exports three functions', (t) => {
  t.deepEqual(Object.keys(fastreact), ['defineConfig', 'lintFiles', 'lintText']);
});

test('lintText gives messages, and output only where something was fixed', async (t) => {
  t.like(await lintText('\ufeff<p class="a" />;', { config }), {
    messages: [{ column: 4, fix: { range: [3, 8] } }],
    output: undefined,
  });
  t.like(await lintText('\ufeff<p class="a" />;', { config, fix: true }), {
    errorCount: 0,
    output: '\ufeff<p className="a" />;',
  });
  t.false('output' in (await lintText('<p />;', { config, fix: true })));
});

test('lintText looks for a configuration file only where it is given none', async (t) => {
  const { root: cwd } = project(t, { 'fastreact.config.json': { rules: { 'react/no-unknown-property': 'warn' } } });
  t.is((await lintText('<p class="a" />;', { cwd })).warningCount, 1);
  t.is((await lintText('<p class="a" />;', { cwd, config: {} })).warningCount, 0);
});

test('lintFiles writes fixes only when it is told to', async (t) => {
  const folder = project(t, { 'a.jsx': '<p class="a" />;' });
  const [result] = await lintFiles(['.'], { cwd: folder.root, config, fix: true });
  t.deepEqual([result.output, folder.read('a.jsx')], ['<p className="a" />;', '<p class="a" />;']);
  await lintFiles('*.jsx', { cwd: folder.root, config, fix: 'write' });
  t.is(folder.read('a.jsx'), result.output);
});

test('a misspelt option is refused', async (t) => {
  await t.throwsAsync(lintText('', { fileName: 'a.js' }), { name: 'UsageError', message: /Did you mean "filename"/ });
});
