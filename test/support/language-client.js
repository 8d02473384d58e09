import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node.js';
import { Events } from './events.js';
import { CLI } from './project.js';

class OpenDocument {
  published = new Events();
  version = 1;

  constructor(connection, uri, text) {
    Object.assign(this, { connection, uri, text });
  }

  /** Replaces a range, or else all of the text, and saves nothing. */
  change(text, range) {
    this.text = range ? this.edited([{ range, newText: text }]) : text;
    const textDocument = { uri: this.uri, version: ++this.version };
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument,
      contentChanges: [{ text, range }],
    });
  }

  /** The next diagnostics that are for the present text and pass the test. */
  async diagnostics(test = () => true) {
    return (await this.published.next((one) => one.version === this.version && test(one.diagnostics))).diagnostics;
  }

  actions([line, character], only) {
    const range = { start: { line, character }, end: { line, character } };
    const context = { diagnostics: [], only };
    return this.connection.sendRequest('textDocument/codeAction', { textDocument: { uri: this.uri }, range, context });
  }

  edited(edits) {
    return TextDocument.applyEdits(TextDocument.create(this.uri, '', 0, this.text), edits);
  }

  /** The text that a code action gives. */
  after({ edit }) {
    return this.edited(edit.changes?.[this.uri] ?? edit.documentChanges[0].edits);
  }

  close() {
    return this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}

/** Runs `fastreact lsp` for a `project` until the test ends, and talks to it on standard input and output. */
export async function languageClient(t, folder, { args = ['--stdio'], capabilities = {} } = {}) {
  const child = spawn(process.execPath, [CLI, 'lsp', ...args], { cwd: folder.root });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const documents = new Map();
  const errors = child.stderr.toArray();
  const exited = once(child, 'close').then(async ([code]) => {
    connection.dispose();
    for (const { published } of documents.values()) published.end(`The server ended: ${await errors}`);
    return code;
  });
  t.teardown(() => (child.kill('SIGKILL'), exited));
  connection.onNotification('textDocument/publishDiagnostics', (news) => documents.get(news.uri).published.push(news));
  connection.listen();
  const rootUri = pathToFileURL(folder.root).href;
  const server = await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification('initialized', {});
  function open(name, text, languageId = 'javascriptreact') {
    const uri = name.includes(':') ? name : pathToFileURL(folder.path(name)).href;
    documents.set(uri, new OpenDocument(connection, uri, text));
    void connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return documents.get(uri);
  }
  return { child, connection, server, exited, open };
}
