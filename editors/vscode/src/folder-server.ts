import { workspace, type LogOutputChannel, type TextDocument, type WorkspaceFolder } from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  type CloseHandlerResult,
} from 'vscode-languageclient/node.js';
import { folderOf, SELECTOR } from './documents.js';
import { findInstallation, type Installation } from './installation.js';
import { RulePages } from './rule-pages.js';
import { DISABLED, MISSING, STARTING, UNTRUSTED, type State } from './state.js';

/** A server that ends by itself is started again, but not more often than this within the time. */
const MOST_RESTARTS = 3;
const RESTARTS_WITHIN_MS = 180_000;

/** The language server of one workspace folder. */
export class FolderServer {
  state = STARTING;
  pages: RulePages | null = null;
  readonly #folder: WorkspaceFolder;
  readonly #log: LogOutputChannel;
  readonly #changed: () => void;
  #client: LanguageClient | null = null;
  #crashes: number[] = [];
  /** Starts and stops wait for each other, so that there is never more than one process. */
  #queue: Promise<void> = Promise.resolve();
  #isClosed = false;

  constructor(folder: WorkspaceFolder, log: LogOutputChannel, changed: () => void) {
    this.#folder = folder;
    this.#log = log;
    this.#changed = changed;
  }

  /** Settles when the starts and stops that have been asked for are done. */
  get settled(): Promise<void> {
    return this.#queue;
  }

  restart(): Promise<void> {
    return (this.#queue = this.#queue
      .then(() => this.#stop())
      .then(() => (this.#isClosed ? undefined : this.#start()))
      .catch((error: unknown) => this.#fail(`could not start. ${error instanceof Error ? error.message : error}`)));
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.restart();
  }

  #enter(state: State): void {
    if (state.text !== this.state.text)
      this.#log[state.kind === 'failed' ? 'error' : 'info'](`${this.#folder.name}: ${state.text}`);
    this.state = state;
    this.#changed();
  }

  #fail(reason: string): void {
    this.#enter({ kind: 'failed', text: `fastreact ${reason}` });
  }

  async #stop(): Promise<void> {
    const client = this.#client;
    this.#client = this.pages = null;
    // The client kills a server that does not answer, and then rejects.
    if (client?.isRunning()) await client.dispose().catch((error: unknown) => this.#log.warn(String(error)));
  }

  async #start(): Promise<void> {
    const { uri } = this.#folder;
    if (!workspace.isTrusted) return this.#enter(UNTRUSTED);
    const settings = workspace.getConfiguration('fastreact', uri);
    if (!settings.get('enable', true)) return this.#enter(DISABLED);
    const installation = await findInstallation(uri.fsPath, {
      packagePath: settings.get('packagePath', ''),
      nodePath: settings.get('nodePath', ''),
    });
    if (!installation) return this.#enter(MISSING);
    this.#enter(STARTING);
    // This comes first, since it fails with the plain cause where Node or the package is broken.
    this.pages = await RulePages.of(installation, this.#folder);
    this.#client = this.#clientOf(installation, this.pages);
    await this.#client.start();
    if (!this.#client.isRunning()) return;
    this.#enter({ kind: 'running', text: `fastreact ${installation.version} is running, from ${installation.cli}.` });
  }

  #crashed(): CloseHandlerResult {
    const now = Date.now();
    this.#crashes = [...this.#crashes.filter((time) => now - time < RESTARTS_WITHIN_MS), now];
    const givesUp = this.#crashes.length > MOST_RESTARTS;
    this.#fail(givesUp ? 'keeps stopping. See the log, then run "fastreact: Restart".' : 'stopped unexpectedly.');
    // Once the client has finished with the old connection.
    if (!givesUp) setImmediate(() => void this.restart());
    return { action: CloseAction.DoNotRestart, handled: true };
  }

  #clientOf({ node, cli, cwd, env }: Installation, pages: RulePages): LanguageClient {
    const owns = (document: TextDocument): boolean => folderOf(document)?.index === this.#folder.index;
    const ifOwned = async (document: TextDocument, next: (document: TextDocument) => Promise<void>): Promise<void> =>
      owns(document) ? next(document) : undefined;
    return new LanguageClient(
      'fastreact',
      { command: node, args: [cli, 'lsp'], options: { cwd, env } },
      {
        // A pattern could not leave out a workspace folder that lies inside this one, so the middleware chooses.
        documentSelector: SELECTOR,
        workspaceFolder: this.#folder,
        outputChannel: this.#log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        errorHandler: { error: () => ({ action: ErrorAction.Continue }), closed: () => this.#crashed() },
        middleware: {
          didOpen: ifOwned,
          didClose: ifOwned,
          didChange: (event, next) => ifOwned(event.document, () => next(event)),
          provideCodeActions: (document, range, context, token, next) =>
            owns(document) ? next(document, range, context, token) : [],
          handleDiagnostics(uri, diagnostics, next) {
            for (const diagnostic of diagnostics) pages.link(diagnostic);
            next(uri, diagnostics);
          },
        },
      },
    );
  }
}
