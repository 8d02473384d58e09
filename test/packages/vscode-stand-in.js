// As much of VS Code's API as the extension and vscode-languageclient use. test/vscode runs the real editor.
/* eslint-disable @typescript-eslint/no-extraneous-class -- The client calls these with `new`, and extends them. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { CancellationToken, CancellationTokenSource, Emitter } from 'vscode-languageserver/node.js';
import { Events } from '../support/events.js';
import { project } from '../support/project.js';

const record = (...fields) =>
  class {
    constructor(...values) {
      fields.forEach((field, i) => (this[field] = values[i]));
    }
  };

class Uri {
  static from = (parts) => Object.assign(new Uri(), { query: '', fsPath: parts.path }, parts);
  static file = (file) => Uri.from({ scheme: 'file', path: file });
  static parse = (text) => Uri.file(decodeURI(new URL(text).pathname));
  toString() {
    return `${this.scheme}://${encodeURI(this.path)}`;
  }
}

const Position = record('line', 'character');

class Range {
  constructor(...numbers) {
    this.start = new Position(...numbers.slice(0, 2));
    this.end = new Position(...numbers.slice(2));
  }
}

class WorkspaceEdit {
  edits = [];
  replace(uri, range, newText) {
    this.edits.push({ range, newText });
  }
}

const kind = (value) => ({ value, append: (part) => kind(value ? `${value}.${part}` : part) });
const UNUSED_CLASSES =
  'CompletionItem CodeLens DocumentLink CallHierarchyItem TypeHierarchyItem SymbolInformation InlayHint';

const TYPES = {
  ...Object.fromEntries(UNUSED_CLASSES.split(' ').map((name) => [name, record()])),
  version: '1.101.0',
  env: { language: 'en', appName: 'Stand-in' },
  Uri,
  Position,
  Range,
  WorkspaceEdit,
  CancellationTokenSource,
  CancellationError: class extends Error {},
  EventEmitter: Emitter,
  Disposable: record('dispose'),
  ThemeColor: record('id'),
  CodeAction: record('title'),
  Diagnostic: record('range', 'message', 'severity'),
  DiagnosticSeverity: { Error: 0, Warning: 1 },
  CodeActionKind: { Empty: kind('') },
  CodeActionTriggerKind: { Invoke: 1, Automatic: 2 },
  StatusBarAlignment: { Right: 2 },
};

const NOTHING = { dispose() {} };

/** Registers in a set until it is disposed. */
const adding = (set, item) => (set.add(item), { dispose: () => set.delete(item) });

/** Unpacks the `.vsix`, and activates it for a workspace of these folders until the test ends. */
export async function standInEditor(t, vsix, folders, { isTrusted = true, settings = {} } = {}) {
  const changes = new Events();
  const changed = () => changes.push(true);
  const emitters = {};
  const emitter = (name) => (emitters[name] ??= new Emitter());
  /** Each `on…` is an event that `fire` can send. */
  const withEvents = (members) =>
    new Proxy(members, { get: (_, name) => (/^on(Did|Will)/.test(name) ? emitter(name).event : members[name]) });
  const [collections, actionProviders, contentProviders, commands] = [new Set(), new Set(), {}, {}];
  const log = [];
  const write = (line) => (log.push(line), changed());
  const status = { ...NOTHING, show: changed, hide: changed };
  const asFolders = (roots) => roots.map((root, index) => ({ uri: Uri.file(root), name: path.basename(root), index }));

  const workspace = {
    isTrusted,
    workspaceFolders: asFolders(folders),
    textDocuments: [],
    notebookDocuments: [],
    getWorkspaceFolder: (uri) =>
      workspace.workspaceFolders
        .filter((folder) => uri.path.startsWith(`${folder.uri.path}/`))
        .sort((a, b) => b.uri.path.length - a.uri.path.length)[0],
    getConfiguration: (section) => ({ get: (name, fallback) => settings[`${section}.${name}`] ?? fallback }),
    createFileSystemWatcher: () => withEvents(NOTHING),
    registerTextDocumentContentProvider: (scheme, provider) => ((contentProviders[scheme] = provider), NOTHING),
  };
  const window = {
    createStatusBarItem: () => status,
    createOutputChannel: () => ({
      ...NOTHING,
      info: write,
      warn: write,
      error: write,
      append: write,
      appendLine: write,
    }),
    showErrorMessage: async (message) => t.fail(message),
  };
  const languages = {
    match: (selector, { uri, languageId }) =>
      Number(selector.some(({ scheme, language }) => scheme === uri.scheme && language === languageId)),
    registerCodeActionsProvider: (_, provider) => adding(actionProviders, provider),
    createDiagnosticCollection() {
      const byPath = new Map();
      return { ...adding(collections, byPath), set: (uri, all) => (byPath.set(uri.path, all), changed()) };
    },
  };

  const home = project(t, { ...unzipSync(fs.readFileSync(vsix)), 'node_modules/vscode/index.js': '' });
  const manifest = JSON.parse(home.read('extension/package.json'));
  const require = createRequire(home.path('extension/package.json'));
  Object.assign(require('vscode'), TYPES, {
    workspace: withEvents(workspace),
    window: withEvents(window),
    languages,
    commands: { registerCommand: (name, run) => ((commands[name] = run), NOTHING) },
  });
  const extension = require(manifest.main);
  const subscriptions = [];
  t.teardown(async () => {
    await extension.deactivate();
    for (const subscription of subscriptions) subscription.dispose();
  });
  await extension.activate({ subscriptions });

  const fire = (name, event) => emitter(name).fire(event);
  const diagnostics = ({ uri }) => [...collections].flatMap((byPath) => byPath.get(uri.path) ?? []);
  return {
    manifest,
    commands,
    status,
    log,
    fire,
    diagnostics,
    readPackaged: (file) => home.read(path.join('extension', file)),
    contentOf: (uri) => contentProviders[uri.scheme].provideTextDocumentContent(uri),
    /** Waits for the test to pass, and gives its result. */
    async until(test) {
      while (!test()) await changes.next();
      return test();
    },
    open(file) {
      const text = fs.readFileSync(file, 'utf8');
      const document = { uri: Uri.file(file), languageId: 'javascriptreact', version: 1, getText: () => text };
      workspace.textDocuments.push(document);
      fire('onDidOpenTextDocument', document);
      fire('onDidChangeActiveTextEditor', (window.activeTextEditor = { document }));
      return document;
    },
    /** The code actions of one kind, from all servers, as VS Code asks for them on saving. */
    async actions(document, only) {
      const context = { diagnostics: [], only: kind(only), triggerKind: 2 };
      const ask = (provider) =>
        provider.provideCodeActions(document, new Range(0, 0, 0, 0), context, CancellationToken.None);
      return (await Promise.all([...actionProviders].map(ask))).flat();
    },
    trust() {
      workspace.isTrusted = true;
      fire('onDidGrantWorkspaceTrust');
    },
    configure(more) {
      Object.assign(settings, more);
      fire('onDidChangeConfiguration', { affectsConfiguration: (section) => section === 'fastreact' });
    },
    setFolders(roots) {
      workspace.workspaceFolders = asFolders(roots);
      fire('onDidChangeWorkspaceFolders', { added: [], removed: [] });
    },
  };
}
