import { commands, window, workspace, type ExtensionContext, type Uri } from 'vscode';
import { folderOf, isLintable } from './documents.js';
import { FolderServer } from './folder-server.js';
import { folderIndexOf, PAGE_SCHEME } from './rule-pages.js';
import { NO_FOLDER } from './state.js';
import { StatusBar } from './status-bar.js';

/** What package managers write when they have installed something. */
const INSTALL_FILES =
  '**/{package-lock.json,.package-lock.json,pnpm-lock.yaml,.modules.yaml,yarn.lock,.yarn-integrity,.yarn-state.yml,.pnp.cjs,bun.lock}';
const INSTALL_QUIET_MS = 1500;

/** In the order of the workspace folders. */
let servers: FolderServer[] = [];

export async function deactivate(): Promise<void> {
  await Promise.all(servers.map((server) => server.close()));
}

async function pageText(page: Uri): Promise<string> {
  const server = servers[folderIndexOf(page)];
  await server?.settled;
  return server?.pages?.textOf(page) ?? 'This page needs fastreact to be running. The status bar says why it is not.';
}

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('fastreact', { log: true });
  const statusBar = new StatusBar();
  const installs = workspace.createFileSystemWatcher(INSTALL_FILES);
  let installTimer: NodeJS.Timeout | undefined;

  /** Undefined where the active editor has nothing to lint, and null where its file is in no folder. */
  function activeServer(): FolderServer | null | undefined {
    const document = window.activeTextEditor?.document;
    return document && isLintable(document) ? (servers[folderOf(document)?.index ?? -1] ?? null) : undefined;
  }

  function showState(): void {
    const server = activeServer();
    statusBar.show(server === undefined ? null : (server?.state ?? NO_FOLDER));
  }

  /** An install above the workspace folder is seen by no watcher. */
  function lookAgain(): void {
    const server = activeServer();
    if (server?.state.kind === 'missing') void server.restart();
    showState();
  }

  async function restart(): Promise<void> {
    await Promise.all(servers.map((server) => server.restart()));
  }

  function restartAfterInstall(): void {
    clearTimeout(installTimer);
    installTimer = setTimeout(restart, INSTALL_QUIET_MS);
  }

  /** All start afresh, since a new folder may take over files from the one around it. */
  async function followFolders(): Promise<void> {
    const closing = deactivate();
    servers = (workspace.workspaceFolders ?? []).map((folder) => new FolderServer(folder, log, showState));
    showState();
    await Promise.all([closing, restart()]);
  }

  subscriptions.push(
    log,
    statusBar,
    installs,
    installs.onDidCreate(restartAfterInstall),
    installs.onDidChange(restartAfterInstall),
    { dispose: () => clearTimeout(installTimer) },
    commands.registerCommand('fastreact.restart', restart),
    commands.registerCommand('fastreact.showLog', () => log.show(true)),
    commands.registerCommand('fastreact.fixAll', () =>
      commands.executeCommand('editor.action.sourceAction', { kind: 'source.fixAll.fastreact', apply: 'first' }),
    ),
    workspace.registerTextDocumentContentProvider(PAGE_SCHEME, { provideTextDocumentContent: pageText }),
    workspace.onDidChangeWorkspaceFolders(followFolders),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('fastreact') && restart()),
    // Also fires when a document's language changes.
    workspace.onDidOpenTextDocument(showState),
    window.onDidChangeActiveTextEditor(lookAgain),
    window.onDidChangeWindowState(lookAgain),
  );
  await followFolders();
}
