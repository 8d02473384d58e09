import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import test from 'ava';
import { build, createServer, preview } from 'vite';
import { PRESETS } from '#src/config/presets.js';
import { rules } from '#src/rules/index.generated.js';
import { openPage } from '../support/browser.js';
import { project, ROOT } from '../support/project.js';

const PLAYGROUND = { root: path.join(ROOT, 'playground'), logLevel: 'warn' };
const LOOPBACK = { host: '127.0.0.1', port: 0 };
const site = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-playground-'));
let server;

test.before(async () => {
  await build({ ...PLAYGROUND, build: { outDir: path.join(site, 'any/folder'), emptyOutDir: true } });
  server = await preview({ ...PLAYGROUND, appType: 'mpa', build: { outDir: site }, preview: LOOPBACK });
});

test.after.always(async () => {
  await server?.close();
  fs.rmSync(site, { recursive: true, force: true });
});

async function open(t, url = `${server.resolvedUrls.local[0]}any/folder/`) {
  const page = await openPage(t, {
    viewport: { width: 1280, height: 760 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => t.fail(error.stack));
  await page.goto(url);
  const editor = page.getByRole('textbox', { name: 'Source code' });
  const findings = page.locator('#findings');
  await findings.getByText('react/jsx-key').waitFor();
  return {
    page,
    requests,
    findings,
    tab: (name) => page.getByRole('tab', { name }).click(),
    ruleNames: () => findings.getByRole('heading').allTextContents(),
    async rename(name) {
      await page.getByLabel('File name').fill(name);
      await page.getByLabel('File name').press('Enter');
    },
    async openFile(name) {
      await page.getByRole('navigation', { name: 'Files' }).getByRole('button', { name }).click();
      await page.locator('#findings[aria-busy=false]').waitFor();
    },
    code: async () => (await editor.locator('.cm-line').allTextContents()).join('\n'),
    async type(text) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.type(text);
      await page.locator('#findings[aria-busy=false]').waitFor();
    },
  };
}

test.serial('typing gives a finding, and its fix can be applied and undone', async (t) => {
  const { page, findings, type, code } = await open(t);
  await type('const A = () => <p title="😀" class="a" />;');
  await findings.getByText('react/no-unknown-property').waitFor();
  await page.locator('.cm-lintRange-error', { hasText: 'class' }).waitFor();
  await findings.getByRole('button', { name: 'Apply fix' }).click();
  await findings.getByText('No findings.').waitFor();
  t.is(await code(), 'const A = () => <p title="😀" className="a" />;');
  await page.getByRole('textbox', { name: 'Source code' }).press('ControlOrMeta+z');
  await findings.getByText('react/no-unknown-property').waitFor();
  t.is(await code(), 'const A = () => <p title="😀" class="a" />;');
});

test.serial('rule switches and options take effect, and the link holds them and the code', async (t) => {
  const { page, findings, tab, type, code } = await open(t);
  const source = 'const Ü = () => <p class="a" tabindex="0"></p>;';
  await type(source);
  await tab('Config');
  await page.getByRole('textbox', { name: 'Configuration' }).fill('{ "rules": { "react/jsx-kay": 2 } }');
  await page.getByRole('alert').getByText('Did you mean "react/jsx-key"?').waitFor();
  await page
    .getByRole('textbox', { name: 'Configuration' })
    .fill('{ "rules": { "react/no-unknown-property": [2, { "ignore": ["class"] }] } }');
  await page.getByRole('tab', { name: 'Rules 1' }).click();
  await page.getByRole('radiogroup', { name: 'react/no-unknown-property' }).getByLabel('warn').click();
  await page.getByRole('searchbox').fill('self-closing-comp');
  t.is(await page.getByRole('radiogroup').count(), 1);
  await page.getByRole('radio', { name: 'error' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto('about:blank');
  await page.goto(link);
  await findings.getByText('react/self-closing-comp').waitFor();
  t.is(await code(), source);
  t.deepEqual(await findings.locator('.badge').allTextContents(), ['error', 'warning']);
  await findings.getByRole('button', { name: 'Fix all' }).click();
  t.is(await code(), 'const Ü = () => <p class="a" tabIndex="0" />;');

  await page.getByRole('button', { name: 'Reset' }).click();
  await findings.getByText('react/jsx-key').waitFor();
  await page.goBack();
  await findings.getByText('No findings.').waitFor();
  await page.goto(link.slice(0, -20));
  await page.getByRole('alert').getByText('This link is incomplete').waitFor();
});

test.serial('every rule and preset is offered, and those of the compiler and of accessibility run', async (t) => {
  const { page, findings, tab, ruleNames } = await open(t);
  await page.getByLabel('Examples').selectOption('React Compiler and accessibility');
  await findings.getByText('jsx-a11y/alt-text').waitFor();
  t.deepEqual(await ruleNames(), [
    'react-hooks/refs',
    'react-hooks/set-state-in-effect',
    'react-hooks/purity',
    'jsx-a11y/alt-text',
  ]);
  await tab('Rules');
  t.is(await page.getByRole('radiogroup').count(), rules.length);
  for (const preset of PRESETS.keys()) {
    await page.getByLabel('Preset').selectOption(preset);
    await page.locator('#findings[aria-busy=false]').waitFor({ state: 'attached' });
    t.is(await page.locator('#problem').textContent(), '', preset);
    t.notRegex(await findings.textContent(), /crashed|failed/i, preset);
  }
});

test.serial('a finding across files leads to its cause, and goes when that is mended', async (t) => {
  const { page, findings, ruleNames, openFile, rename, code } = await open(t);
  const [NESTING, SERVER] = ['fastreact/no-invalid-dom-nesting', 'fastreact/no-client-api-on-server'];
  await page.getByLabel('Examples').selectOption('Several files (Next.js)');
  await findings.getByText(SERVER).waitFor();
  // This is how the picture in the docs is made.
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  t.deepEqual(await ruleNames(), [NESTING, SERVER]);
  t.deepEqual(await page.locator('#files .count').allTextContents(), ['2', '', '', '']);

  await findings.getByRole('button', { name: 'ui/counter.tsx:5' }).click();
  t.regex(await code(), /function Counter/);
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText("'use client';");
  await openFile('app/page.tsx');
  t.deepEqual(await ruleNames(), [NESTING]);
  await openFile('ui/counter.tsx');
  await page.getByRole('textbox', { name: 'Source code' }).press('ControlOrMeta+z');
  await openFile('ui/price.tsx');
  await rename('ui/counter.tsx');
  t.is(
    await page.getByLabel('File name').evaluate((input) => input.validationMessage),
    'There is already a file ui/counter.tsx.',
  );
  await rename('ui/price/index.tsx');
  await openFile('app/page.tsx');
  t.deepEqual(await ruleNames(), [NESTING, SERVER]);

  await openFile('ui/price/index.tsx');
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Add file' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  await page.reload();
  await openFile('File4.tsx');
  await openFile('app/page.tsx');
  t.deepEqual(await ruleNames(), [SERVER]);
  await openFile('package.json');
  await page.getByRole('textbox', { name: 'Source code' }).fill('{');
  await page.getByRole('alert').getByText('package.json is not valid JSON').waitFor();
});

test.serial('a link of version 0.1 still opens', async (t) => {
  const saved = {
    code: 'const A = ({ a }) => a.map((b) => <i />);',
    filename: 'App.jsx',
    parser: 'compact',
    config: { extends: ['recommended'] },
  };
  const hash = deflateSync(JSON.stringify(saved)).toString('base64url');
  const { page, code } = await open(t, `${server.resolvedUrls.local[0]}any/folder/#${hash}`);
  t.is(await code(), saved.code);
  t.is(await page.getByLabel('File name').inputValue(), 'App.jsx');
});

test.serial("the registry's view tells components from helpers", async (t) => {
  const { page, tab } = await open(t);
  await tab('Components');
  const card = (name) =>
    page
      .getByRole('article')
      .filter({ has: page.getByRole('heading', { name, exact: true }) })
      .innerText();
  t.regex(await card('Cart'), /^function component[^]*declared props\s+user/);
  t.regex(await card('renderItem'), /^not a component[^]*inside\s+Cart/);
});

test.serial("the built page follows the system's colour scheme", async (t) => {
  const { page } = await open(t);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  t.is(await background(), 'rgb(246, 247, 249)');
  await page.emulateMedia({ colorScheme: 'dark' });
  t.is(await background(), 'rgb(15, 18, 24)');
});

test.serial('wasm-web loads only when it is chosen, and finds the same', async (t) => {
  const { page, findings, requests } = await open(t);
  const loads = () => requests.filter((url) => /wasm-web|wasm_bg/.test(url)).length;
  const before = await findings.innerText();
  t.is(loads(), 0);
  await page.getByLabel('Parser').selectOption('wasm-web');
  await page
    .getByRole('status')
    .getByText(/Linted in .* wasm-web/)
    .waitFor();
  t.is(await findings.innerText(), before);
  t.is(loads(), 2);
});

test.serial('source text stays text, and a syntax error and Flow are explained', async (t) => {
  const { page, findings, type, rename } = await open(t);
  const markup = '<img src=x onerror=window.ran=1>';
  await type(
    `const A = (p: { '${markup}': number }) => <i>{p['${markup}'] && <b />}</i>; const o = { '${markup}': () => <i /> };`,
  );
  t.true((await page.locator('#components').textContent()).includes(markup));
  t.true((await findings.innerText()).includes(markup));
  t.is(await page.locator('aside img').count(), 0);
  t.is(await page.evaluate(() => window.ran), undefined);
  await type('let = = ;');
  await findings.getByText('Parsing error').waitFor();
  await rename('App.jsx');
  await type('/* @flow */ let a: ?number;');
  await findings.getByText('Flow needs @swc/core').waitFor();
});

test.serial('the dev server runs it too', async (t) => {
  const dev = await createServer({ ...PLAYGROUND, cacheDir: project(t).root, server: LOOPBACK });
  t.teardown(() => dev.close());
  await dev.listen();
  const { page } = await open(t, dev.resolvedUrls.local[0]);
  await page.getByLabel('Parser').selectOption('wasm-web');
  await page
    .getByRole('status')
    .getByText(/Linted in .* wasm-web/)
    .waitFor();
  t.is(await page.locator('#findings-count').innerText(), '4');
});
