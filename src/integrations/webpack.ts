// `fastreact/webpack`, for webpack 5 and Rspack.
import { checkValue } from '../config/check-value.js';
import { option } from '../rules/option.js';
import { LintThread } from './bundlers/lint-thread.js';
import { PLUGIN_OPTIONS, sessionOptions, type PluginOptions } from './bundlers/options.js';

export type WebpackOptions = PluginOptions;

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

interface AsyncHook {
  tapPromise(name: string, listener: () => Promise<void>): void;
}

interface Compilation {
  readonly hooks: { readonly processAssets: AsyncHook };
  readonly errors: { push(error: Error): unknown };
  readonly warnings: { push(error: Error): unknown };
}

/** What is used of a compiler. Both bundlers' compilers fit it, so that neither's types need be installed. */
interface Compiler {
  readonly context: string;
  readonly outputPath: string;
  readonly watchMode: boolean;
  readonly watching?: {
    readonly watchOptions: { readonly aggregateTimeout?: number };
    readonly running: boolean;
    invalidate(): void;
  };
  readonly modifiedFiles?: ReadonlySet<string>;
  readonly removedFiles?: ReadonlySet<string>;
  readonly hooks: {
    readonly thisCompilation: Hook<Compilation>;
    readonly watchClose: { tap(name: string, listener: () => void): void };
    readonly shutdown: AsyncHook;
  };
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  getInfrastructureLogger(name: string): { warn(message: string): void };
}

const NAME = 'fastreact';
/** How long the bundler's own watcher gets, on top of its `aggregateTimeout`, to start a compilation. */
const HEAD_START_MS = 150;

/** The linting for one compiler. */
class Linting {
  readonly #compiler: Compiler;
  readonly #options: WebpackOptions;
  #watching: LintThread | null = null;
  #closing: Promise<void> | undefined;
  /** The version of the findings that the last compilation got. */
  #reported = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(compiler: Compiler, options: WebpackOptions) {
    this.#compiler = compiler;
    this.#options = options;
  }

  #startThread(): LintThread {
    const { context, outputPath, watchMode } = this.#compiler;
    const logger = this.#compiler.getInfrastructureLogger(NAME);
    // A path may hold a placeholder, such as `dist/[fullhash]`.
    const session = sessionOptions(this.#options, context, [outputPath.replace(/\[\w*hash(:\d+)?\].*/, '')]);
    return new LintThread(
      { session, watch: watchMode, color: false },
      { changed: () => this.#compileSoon(), warn: (message) => logger.warn(message) },
    );
  }

  /** Findings also change with files that the bundler does not watch: the configuration, types, unused modules. */
  #compileSoon(): void {
    const { watching } = this.#compiler;
    if (!watching || !this.#watching) return;
    clearTimeout(this.#timer);
    const compile = (): void => {
      if (this.#watching?.version === this.#reported) return;
      if (watching.running) this.#compileSoon();
      else watching.invalidate();
    };
    this.#timer = setTimeout(compile, (watching.watchOptions.aggregateTimeout ?? 0) + HEAD_START_MS).unref();
  }

  join(compilation: Compilation): void {
    const { watchMode, modifiedFiles = [], removedFiles = [] } = this.#compiler;
    const thread = watchMode ? (this.#watching ??= this.#startThread()) : this.#startThread();
    const updated = thread.update([...modifiedFiles, ...removedFiles]);
    const done = watchMode ? updated : updated.then(() => thread.close());
    compilation.hooks.processAssets.tapPromise(NAME, async () => {
      await done;
      this.#report(thread, compilation);
    });
  }

  #report({ problem, findings, version }: LintThread, { errors, warnings }: Compilation): void {
    // Next.js answers every page with a 500 while the compilation has an error, whichever file it is in.
    const mayFail = !this.#compiler.watchMode && this.#options.failOnError !== false;
    const add = (isError: boolean, message: string, file?: string): void => {
      const error = new this.#compiler.webpack.WebpackError(message);
      Object.assign(error, { name: 'FastreactFinding', file, stack: '' });
      (isError && mayFail ? errors : warnings).push(error);
    };
    this.#reported = version;
    if (problem !== null) add(true, `${NAME}: ${problem}`);
    const inOrder = findings.toSorted((a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)));
    for (const { severity, text, name } of inOrder) add(severity === 2, text.trimEnd(), name);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#closing = this.#watching?.close() ?? this.#closing;
    this.#watching = null;
    await this.#closing;
  }
}

/** Makes fastreact's findings the errors and warnings of a build. In watch mode all are warnings. */
export default class FastreactPlugin {
  /** For `require('fastreact/webpack').default`, which is what a compiled `import` asks for. */
  static readonly default = FastreactPlugin;
  readonly #options: WebpackOptions;

  constructor(options: WebpackOptions = {}) {
    checkValue(option.object(PLUGIN_OPTIONS).schema, options, `${NAME} options`);
    this.#options = options;
  }

  apply(compiler: Compiler): void {
    const linting = new Linting(compiler, this.#options);
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => linting.join(compilation));
    compiler.hooks.watchClose.tap(NAME, () => void linting.close());
    compiler.hooks.shutdown.tapPromise(NAME, () => linting.close());
  }
}

// What `require` gives.
export { FastreactPlugin as 'module.exports' };
