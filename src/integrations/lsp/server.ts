import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CodeAction, CodeActionParams, Connection, InitializeParams } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node.js';
import { VERSION } from '../../runtime/build-id.js';
import { createParser } from '../../engine/run/loading/parsers.js';
import { Runner } from '../../engine/run/runner.js';
import type { Entry } from '../../engine/drivers/session/entries.js';
import { Session, type SessionOptions } from '../../engine/drivers/session/session.js';
import { Watch } from '../../engine/drivers/session/watch.js';
import { isNeverEntered, isSourceFile } from '../../disk/source-names.js';
import { parserModule } from '../../engine/run/loading/parser-module.js';
import { dialectOf, type Parser } from '../../syntax/parser.js';
import { codeActions, FIX_ALL, QUICK_FIX } from './code-actions.js';
import { Positions } from './diagnostics.js';

export type ServerOptions = Omit<SessionOptions, 'paths'>;

/** For a document that has never been saved. */
const ENDINGS = new Map([
  ['javascript', 'js'],
  ['javascriptreact', 'jsx'],
  ['typescript', 'ts'],
  ['typescriptreact', 'tsx'],
]);

function pathOf(uri: string | null | undefined): string | null {
  try {
    return uri ? fileURLToPath(uri) : null;
  } catch {
    return null;
  }
}

/** Lints the documents that are open in one editor. */
class Linting {
  readonly #connection: Connection;
  readonly #options: ServerOptions;
  readonly #checksVersions: boolean;
  readonly #session: Session;
  readonly #watch: Watch;
  readonly #fixer: Runner;
  /** By the path that each is linted under. */
  readonly #documents = new Map<string, TextDocument>();
  /** What each was last told, so that a scan does not tell it again. */
  readonly #published = new WeakMap<TextDocument, string>();
  #parser: Parser | undefined;

  constructor(connection: Connection, options: ServerOptions, client: InitializeParams) {
    const cwd = pathOf(client.workspaceFolders?.[0]?.uri ?? client.rootUri) ?? options.cwd;
    const warn = (message: string): void => connection.console.warn(message);
    this.#connection = connection;
    this.#options = { ...options, cwd: path.resolve(cwd), cache: false, warn };
    this.#checksVersions = client.capabilities.workspace?.workspaceEdit?.documentChanges === true;
    this.#session = new Session({ ...this.#options, paths: [] }, ({ changed }) => changed.forEach(this.#publish));
    this.#watch = new Watch(this.#session, warn);
    this.#fixer = new Runner({ ...this.#options, fix: 'dry-run' });
  }

  #fileOf({ uri, languageId }: TextDocument): string | null {
    if (uri.startsWith('untitled:') && ENDINGS.has(languageId))
      return path.join(this.#options.cwd, `${encodeURIComponent(uri)}.${ENDINGS.get(languageId)}`);
    const file = pathOf(uri);
    return file && isSourceFile(file) && !file.split(path.sep).some(isNeverEntered) ? file : null;
  }

  /** Undefined where the document has moved on since, in which case another update is due. */
  #currentEntry(file: string, document: TextDocument): Entry | undefined {
    const entry = this.#session.entryOf(file);
    return entry?.text === document.getText() ? entry : undefined;
  }

  readonly #publish = (file: string): void => {
    const document = this.#documents.get(file);
    const entry = document && this.#currentEntry(file, document);
    if (!document || !entry) return;
    const positions = new Positions(document);
    const diagnostics = entry.result.messages.map((message) => positions.diagnosticOf(message));
    const news = { uri: document.uri, version: document.version, diagnostics };
    if (this.#published.get(document) !== JSON.stringify(news)) void this.#connection.sendDiagnostics(news);
    this.#published.set(document, JSON.stringify(news));
  };

  edit(document: TextDocument): void {
    const file = this.#fileOf(document);
    if (file === null) return;
    this.#documents.set(file, document);
    this.#session.setText(file, document.getText());
    this.#watch.update();
  }

  close(document: TextDocument): void {
    const file = this.#fileOf(document);
    if (file === null) return;
    this.#documents.delete(file);
    this.#session.setText(file, null);
    void this.#connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    this.#watch.update();
  }

  /** The server watches the disk itself. What the editor tells helps where that sees nothing, as on a network drive. */
  touch(uris: readonly string[]): void {
    for (const file of uris.map(pathOf)) if (file !== null) this.#session.touch(file);
    this.#watch.update();
  }

  async actions(document: TextDocument, request: CodeActionParams): Promise<CodeAction[]> {
    await this.#session.update();
    const file = this.#fileOf(document);
    const { config, result } = (file !== null && this.#currentEntry(file, document)) || {};
    if (file === null || !config || !result) return [];
    const parser = (this.#parser ??= createParser('compact', parserModule()));
    return codeActions(
      {
        document,
        messages: result.messages,
        checksVersions: this.#checksVersions,
        parse: (text) => parser.parse(text, dialectOf(file)),
        fix: async (text) => (await this.#fixer.lintText(file, text, config)).output,
      },
      request,
    );
  }

  stop(): void {
    this.#watch.close();
  }
}

/** Serves on standard input and output. The protocol's `exit`, or the end of the input, ends the process. */
export function startServer(options: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  let linting: Linting | undefined;
  connection.onInitialize((client) => {
    linting = new Linting(connection, options, client);
    return {
      serverInfo: { name: 'fastreact', version: VERSION },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [QUICK_FIX, FIX_ALL] },
      },
    };
  });
  documents.onDidChangeContent(({ document }) => linting?.edit(document));
  documents.onDidClose(({ document }) => linting?.close(document));
  documents.onDidSave(({ document }) => linting?.touch([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => linting?.touch(changes.map(({ uri }) => uri)));
  connection.onCodeAction((request) => {
    const document = documents.get(request.textDocument.uri);
    return document && linting ? linting.actions(document, request) : [];
  });
  connection.onShutdown(() => linting?.stop());
  documents.listen(connection);
  connection.listen();
}
