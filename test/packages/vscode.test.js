// The packaged extension against fastreact from a tarball, with a stand-in for the editor.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { installTarball, packed } from '../support/extension.js';
import { succeed } from '../support/user-shell.js';
import { installed } from '../support/installed.js';
import { project } from '../support/project.js';
import { standInEditor } from './vscode-stand-in.js';

const RULE = 'react/no-unknown-property';
const FILES = { 'package.json': { private: true }, 'a.jsx': '<p class="a" />;\n' };
const RUNNING = '$(check) fastreact';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-vscode-')));
const modules = path.join(scratch, 'app/node_modules');
let vsix, tarball, version;

test.before(async () => {
  ({ vsix, tarball, version } = await packed(scratch));
  fs.mkdirSync(path.dirname(modules));
  fs.writeFileSync(path.join(scratch, 'app/package.json'), '{}');
  await installTarball(tarball, path.dirname(modules));
});

test.after.always(() => fs.rmSync(scratch, { recursive: true, force: true }));

function app(t, files = {}) {
  const folder = project(t, { ...FILES, ...files });
  folder.link({ node_modules: modules });
  return folder;
}

const firstFinding = (editor, document) => editor.until(() => editor.diagnostics(document)[0]);

test.serial('a finding arrives, links to the page of its rule, and is fixed by the action for saving', async (t) => {
  const folder = app(t, { 'broken.jsx': '<p' });
  const editor = await standInEditor(t, vsix, [folder.root]);
  const document = editor.open(folder.path('a.jsx'));
  const finding = await firstFinding(editor, document);
  t.like(finding, { source: 'fastreact', code: { value: RULE }, range: { start: { line: 0, character: 3 } } });
  t.regex(await editor.contentOf(finding.code.target), /^# react\/no-unknown-property\n[^]*## Wrong/);
  t.is(editor.status.text, RUNNING);
  t.deepEqual(editor.log, [
    `${path.basename(folder.root)}: fastreact ${version} is running, from ${modules}/fastreact/dist/cli.cjs.`,
  ]);

  const { configurationDefaults, jsonValidation, commands } = editor.manifest.contributes;
  const [onSave] = Object.keys(configurationDefaults['editor.codeActionsOnSave']);
  const [{ edit }] = await editor.actions(document, onSave);
  const text = TextDocument.create('', '', 1, document.getText());
  t.is(TextDocument.applyEdits(text, edit.edits), '<p className="a" />;\n');

  t.is((await firstFinding(editor, editor.open(folder.path('broken.jsx')))).code, undefined);
  t.is(editor.readPackaged(jsonValidation[0].url), folder.read('node_modules/fastreact/dist/schema.json'));
  t.deepEqual(Object.keys(editor.commands).sort(), commands.map(({ command }) => command).sort());
});

test.serial("none of the project's code runs until the workspace is trusted", async (t) => {
  const mark = "require('fs').writeFileSync(__dirname + '/ran', '');";
  const [folder, yarn] = [app(t), project(t, { '.pnp.cjs': mark })];
  const editor = await standInEditor(t, vsix, [folder.root, yarn.root], { isTrusted: false });
  const document = editor.open(folder.path('a.jsx'));
  await editor.commands['fastreact.restart']();
  t.like(editor.status, { text: '$(shield) fastreact: needs trust', command: 'workbench.trust.manage' });
  t.false(fs.existsSync(yarn.path('ran')));
  editor.trust();
  t.is((await firstFinding(editor, document)).code.value, RULE);
  await editor.until(() => editor.log.some((line) => line.includes('not installed')));
  t.true(fs.existsSync(yarn.path('ran')));
});

test.serial(
  'each file is linted once, by the innermost workspace folder, which may find fastreact above it',
  async (t) => {
    const folder = app(t, { 'web/a.jsx': FILES['a.jsx'] });
    const editor = await standInEditor(t, vsix, [folder.root, folder.path('web')]);
    const [inner, outer] = ['web/a.jsx', 'a.jsx'].map((name) => editor.open(folder.path(name)));
    const folders = async (document) => {
      await firstFinding(editor, document);
      t.is((await editor.actions(document, 'source.fixAll')).length, 1);
      return editor.diagnostics(document).map(({ code }) => code.target.query);
    };
    t.deepEqual([await folders(outer), await folders(inner)], [['0'], ['1']]);
    editor.setFolders([folder.path('web')]);
    t.regex(editor.status.tooltip, /in no workspace folder/);
    await editor.until(() => editor.diagnostics(inner)[0]?.code.target.query === '0');
    t.deepEqual(editor.diagnostics(outer), []);
  },
);

test.serial('says why it does not run, and starts after an install or a change of settings', async (t) => {
  const folder = project(t, FILES);
  const editor = await standInEditor(t, vsix, [folder.root]);
  const document = editor.open(folder.path('a.jsx'));
  const says = (words) => editor.until(() => words.test(editor.status.tooltip));
  await editor.commands['fastreact.restart']();
  t.is(editor.status.text, '$(circle-slash) fastreact: not found');
  folder.link({ node_modules: modules });
  editor.fire('onDidCreate');
  await firstFinding(editor, document);

  editor.configure({ 'fastreact.packagePath': 'nowhere' });
  await says(/packagePath names .*nowhere, which has no package\.json/);
  t.is(editor.status.text, '$(error) fastreact: failed');
  t.deepEqual(editor.diagnostics(document), []);
  editor.configure({ 'fastreact.packagePath': 'node_modules/piscina' });
  await says(/piscina is not the fastreact package/);
  editor.configure({ 'fastreact.packagePath': 'node_modules/fastreact', 'fastreact.nodePath': folder.path('no-node') });
  await says(/could not start\. spawn .*no-node ENOENT/);
  editor.configure({ 'fastreact.enable': false, 'fastreact.nodePath': '' });
  await says(/fastreact\.enable is off/);
  editor.configure({ 'fastreact.enable': true });
  t.is((await firstFinding(editor, document)).code.value, RULE);
});

test.serial('a server that keeps stopping is started again three times, and then on request', async (t) => {
  const folder = app(t, { 'fastreact.config.mjs': "process.kill(process.pid, 'SIGKILL');" });
  const editor = await standInEditor(t, vsix, [folder.root]);
  const document = editor.open(folder.path('a.jsx'));
  await editor.until(() => /keeps stopping/.test(editor.status.tooltip));
  t.is(editor.log.filter((line) => line.includes('stopped unexpectedly')).length, 3);
  fs.rmSync(folder.path('fastreact.config.mjs'));
  await editor.commands['fastreact.restart']();
  t.is((await firstFinding(editor, document)).code.value, RULE);
});

test.serial("finds fastreact under Yarn's Plug'n'Play", async (t) => {
  const yarn = path.join(await installed({ '@yarnpkg/cli-dist': '4.18.1' }), '.bin/yarn');
  const settings = { enableTelemetry: false, globalFolder: path.join(scratch, 'yarn') };
  const folder = project(t, { ...FILES, '.yarnrc.yml': settings });
  await succeed(yarn, ['add', '--dev', `fastreact@file:${tarball}`], folder.root);
  const editor = await standInEditor(t, vsix, [folder.root]);
  t.regex(editor.log.join('\n'), /is running, from .*\.zip/);
  const { code } = await firstFinding(editor, editor.open(folder.path('a.jsx')));
  t.regex(await editor.contentOf(code.target), /^# react\/no-unknown-property/);
});
