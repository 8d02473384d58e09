// Real VS Code, as code-server serves it to a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { Events } from '../support/events.js';
import { succeed } from '../support/user-shell.js';
import { installed } from '../support/installed.js';
import { project } from '../support/project.js';

const NODE = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'security.workspace.trust.startupPrompt': 'never',
  'files.autoSave': 'off',
};

/** Its install script would compile many modules. Only the one that writes logs is needed here. */
async function install() {
  const modules = await installed({ 'code-server': '4.139.1', [NODE]: '24.24.0' });
  const flags = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'];
  const vscode = path.join(modules, 'code-server/lib/vscode');
  if (!fs.existsSync(path.join(vscode, 'node_modules/@vscode/spdlog/build/Release/spdlog.node'))) {
    for (const folder of [vscode, path.join(vscode, 'extensions')]) await succeed('npm', ['install', ...flags], folder);
    await succeed('npm', ['rebuild', '@vscode/spdlog'], vscode, { npm_config_nodedir: path.join(modules, NODE) });
  }
  return [path.join(modules, NODE, 'bin/node'), path.join(modules, 'code-server/out/node/entry.js')];
}

/** Installs the extension, and serves on the loopback address until the test ends. Gives the URL. */
export async function codeServer(t, vsix) {
  const [node, entry] = await install();
  const home = project(t, { 'data/User/settings.json': SETTINGS, 'config.yaml': 'auth: none\n' });
  const env = { HOME: home.root, XDG_DATA_HOME: home.root, XDG_CONFIG_HOME: home.root, EXTENSIONS_GALLERY: '{}' };
  const common = [
    entry,
    '--config',
    home.path('config.yaml'),
    '--user-data-dir',
    home.path('data'),
    '--disable-telemetry',
    '--disable-update-check',
  ];
  await succeed(node, [...common, '--install-extension', vsix], home.root, env);
  const server = spawn(node, [...common, '--bind-addr', '127.0.0.1:0', '--disable-proxy'], {
    env: { ...process.env, ...env },
    // In a group of its own, so that the extension host and the language servers end with it.
    detached: true,
  });
  const lines = new Events();
  for (const input of [server.stdout, server.stderr]) readline.createInterface({ input }).on('line', lines.push);
  const exited = once(server, 'exit').then(() => lines.end(lines.all.join('\n')));
  t.teardown(() => {
    if (!t.passed) t.log(lines.all.join('\n'));
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    return exited;
  });
  const address = /http:\/\/127\.0\.0\.1:\d+\//;
  return address.exec(await lines.next((line) => address.test(line)))[0];
}
