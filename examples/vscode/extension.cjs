/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads an extension as CommonJS. */
const fs = require('node:fs');
const path = require('node:path');
const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

let client;

exports.activate = async () => {
  const cli = workspace.workspaceFolders
    ?.map(({ uri }) => path.join(uri.fsPath, 'node_modules/fastreact/dist/cli.js'))
    .find((file) => fs.existsSync(file));
  if (!cli) return;
  const documentSelector = ['file', 'untitled'].flatMap((scheme) =>
    LANGUAGES.map((language) => ({ scheme, language })),
  );
  client = new LanguageClient('fastreact', { command: 'node', args: [cli, 'lsp'] }, { documentSelector });
  await client.start();
};

exports.deactivate = () => client?.stop();
