import test from 'ava';
import fastreact from 'fastreact/vite';
import fs from 'node:fs';
import { build, createBuilder } from 'vite';
import { execute, project } from '../support/project.js';
import { devServer, recordingLogger, viteExample } from '../support/vite.js';

const BAD = 'export const a = [<i />];\n';
const APP = {
  'fastreact.config.json': { rules: { 'react/jsx-key': 'error', 'react/self-closing-comp': 'warn' } },
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': 'console.log(1);',
};
const ours = ({ text }) => text.includes('fastreact: ');

function building(folder, options, config) {
  const { logs, customLogger } = recordingLogger();
  const done = build({
    root: folder.root,
    configFile: false,
    logLevel: 'silent',
    customLogger,
    plugins: [fastreact(options)],
    ...config,
  });
  return { logs, done };
}

test('the dev server logs findings with their frames, then only what changes', async (t) => {
  const folder = project(t, { ...APP, 'a.jsx': BAD, 'dist/built.jsx': BAD, 'public/copied.jsx': BAD });
  const { logs } = await devServer(t, folder, { plugins: [fastreact()] });
  const first = await logs.next(ours);
  t.is(first.level, 'error');
  t.regex(first.text, /^\na\.jsx:1:19 {2}error {2}react\/jsx-key\n.*\n\n {2}1 │ export const a = \[<i \/>\];\n/);
  t.regex(first.text, /\nfastreact: 1 error, 0 warnings$/);
  folder.write({ 'b.jsx': '<b></b>;' });
  const second = await logs.next(ours);
  t.regex(second.text, /^\nb\.jsx:1:1 {2}warning[^]*fastreact lint --fix[^]*1 error, 1 warning$/);
  t.notRegex(second.text, /a\.jsx/);
  folder.write({ 'fastreact.config.json': '{ "rulez": {} }' });
  await logs.next(({ level, text }) => level === 'error' && text.includes('unknown property "rulez"'));
  folder.write({ 'fastreact.config.json': {} });
  await logs.next(({ level, text }) => level === 'info' && text === 'fastreact: no findings');
});

test('the dev server still lints after a restart', async (t) => {
  const folder = project(t, APP);
  const { server, logs } = await devServer(t, folder, { plugins: [fastreact()] });
  await logs.next(ours);
  await server.restart();
  await logs.next(ours);
  folder.write({ 'a.jsx': BAD });
  t.regex((await logs.next(ours)).text, /1 error/);
});

test('a page gets the overlay under any base, unless it is turned off', async (t) => {
  const folder = project(t, APP);
  const on = await devServer(t, folder, { plugins: [fastreact()], base: '/shop/' });
  t.regex(await (await fetch(on.url)).text(), /src="\/shop\/@fastreact\/overlay"/);
  t.regex(await (await fetch(`${on.url}@fastreact/overlay`)).text(), /createHotContext[^]*fastreact-overlay/);
  const off = await devServer(t, folder, { plugins: [fastreact({ overlay: false })] });
  t.notRegex(await (await fetch(off.url)).text(), /fastreact/);
});

test('a build fails on errors and writes nothing, unless told not to', async (t) => {
  const folder = project(t, { ...APP, 'a.jsx': BAD, 'main.js': 'import "virtual:fastreact/overlay"; alert(1);' });
  const { logs, done } = building(folder);
  await t.throwsAsync(done, { message: /fastreact stops the build: 1 error found/ });
  t.regex((await logs.next(ours)).text, /a\.jsx:1:19/);
  t.false(fs.existsSync(folder.path('dist')));
  const { output } = await building(folder, { failOnError: false }).done;
  t.notRegex(output.map(({ code, source }) => code ?? source).join(), /fastreact/);
});

test('a build passes with warnings, and takes its options', async (t) => {
  const folder = project(t, { ...APP, 'src/b.jsx': '<b></b>;', 'a.jsx': BAD });
  const warned = building(folder, { paths: 'src' });
  await warned.done;
  t.like(await warned.logs.next(ours), { level: 'warn' });
  const quiet = building(folder, { paths: ['src'], quiet: true });
  await quiet.done;
  t.false(quiet.logs.all.some(ours));
  await t.notThrowsAsync(building(folder, { config: {} }).done);
  await t.throwsAsync(building(folder, { paths: 'srcc' }).done, { message: /No file matches "srcc"/ });
  await t.throwsAsync(building(folder, { configFile: 'no.json' }).done, { message: /no such configuration file/ });
  t.throws(() => fastreact({ failOnErrors: false }), { message: /Did you mean "failOnError"/ });
});

test('a build for several environments lints once', async (t) => {
  const folder = project(t, { ...APP, 'b.jsx': '<b></b>;' });
  const { logs, customLogger } = recordingLogger();
  const environments = { client: {}, ssr: { build: { ssr: 'main.js', outDir: 'server' } } };
  const plugins = [fastreact()];
  await (
    await createBuilder({ root: folder.root, logLevel: 'silent', customLogger, plugins, environments, builder: {} })
  ).buildApp();
  t.true(fs.existsSync(folder.path('server')));
  t.is(logs.all.filter(ours).length, 1);
});

test("the example's build fails until its error is mended", async (t) => {
  const folder = viteExample(t);
  const run = () => execute(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd: folder.root });
  const failed = await run();
  t.is(failed.code, 1);
  t.regex(failed.stderr, /src\/Cart\.jsx:\d+:\d+ {2}error {2}react\/jsx-key/);
  folder.write({ 'src/Cart.jsx': folder.read('src/Cart.jsx').replace('<li>', '<li key={item}>') });
  t.is((await run()).code, 0);
});
