import type { Environment, Logger, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { counted } from '../../report/terminal.js';
import { LintThread, type ThreadListener } from '../bundlers/lint-thread.js';
import type { Finding } from '../bundlers/messages.js';
import { sessionOptions, type PluginOptions } from '../bundlers/options.js';
import type { AskEvent, OverlayState, StateEvent } from './overlay-events.js';

const MOST_IN_OVERLAY = 50;

function startThread(
  options: PluginOptions,
  { root, build, publicDir, cacheDir, environments, logger }: ResolvedConfig,
  watch: boolean,
  changed?: ThreadListener['changed'],
): LintThread {
  const outDirs = [build, ...Object.values(environments).map((one) => one.build)].map(({ outDir }) => outDir);
  const session = sessionOptions(options, root, [...new Set([...outDirs, publicDir, cacheDir])].filter(Boolean));
  const color = process.stdout.isTTY && process.stdout.hasColors();
  return new LintThread({ session, watch, color }, { changed, warn: (text) => logger.warn(`fastreact: ${text}`) });
}

function stateOf({ problem, findings }: LintThread): OverlayState {
  const errors = findings.filter(({ severity }) => severity === 2);
  const warnings = findings.filter(({ severity }) => severity === 1);
  const shown = [...errors, ...warnings].slice(0, MOST_IN_OVERLAY).map(({ text: _, ...finding }) => finding);
  return { problem, findings: shown, errors: errors.length, warnings: warnings.length };
}

function summaryOf({ problem, errors, warnings }: OverlayState): string {
  const counts = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  return `fastreact: ${problem ?? (errors + warnings > 0 ? counts : 'no findings')}`;
}

function log(logger: Logger, findings: readonly Finding[], state: OverlayState): void {
  const level = state.problem !== null || state.errors > 0 ? 'error' : state.warnings > 0 ? 'warn' : 'info';
  const frames = findings.map(({ text }) => text).join('');
  logger[level](`${frames && `\n${frames}`}${summaryOf(state)}`);
}

function serve(options: PluginOptions, { config, ws }: ViteDevServer, hasOverlay: boolean): LintThread {
  const thread: LintThread = startThread(options, config, config.server.watch !== null, (fresh) => {
    const state = stateOf(thread);
    log(config.logger, fresh, state);
    if (hasOverlay) ws.send('fastreact:state' satisfies StateEvent, state);
  });
  const ask: AskEvent = 'fastreact:ask';
  if (hasOverlay) ws.on(ask, (_, client) => client.send('fastreact:state' satisfies StateEvent, stateOf(thread)));
  void thread.update();
  return thread;
}

export function lintOnServe(options: PluginOptions, hasOverlay: boolean): Plugin {
  // A restart makes the new server, with these same plugins, before it closes the old one.
  const threads = new WeakMap<Environment, LintThread>();
  return {
    name: 'fastreact:serve',
    apply: (_, { command, isPreview }) => command === 'serve' && !isPreview,
    // Each hot update would wipe the findings off the terminal.
    config: ({ clearScreen = false }) => ({ clearScreen }),
    configureServer(server) {
      const isVitest = server.config.plugins.some(({ name }) => name.startsWith('vitest'));
      if (!isVitest) threads.set(server.environments.client, serve(options, server, hasOverlay));
    },
    async closeBundle() {
      await threads.get(this.environment)?.close();
    },
  };
}

export function lintOnBuild(options: PluginOptions): Plugin {
  let config: ResolvedConfig;
  let linting: Promise<LintThread> | null = null;
  /** A build for several environments lints once. */
  let lintedWith: Environment | null = null;
  return {
    name: 'fastreact:build',
    apply: 'build',
    sharedDuringBuild: true,
    configResolved(resolved) {
      [config, lintedWith] = [resolved, null];
    },
    buildStart() {
      if ((lintedWith ??= this.environment) !== this.environment) return;
      const thread = startThread(options, config, false);
      linting = thread.update().then(() => thread.close().then(() => thread));
    },
    async buildEnd(failure) {
      if (lintedWith !== this.environment || !linting) return;
      const thread = await linting;
      const state = stateOf(thread);
      if (state.problem !== null || state.findings.length > 0) log(config.logger, thread.findings, state);
      if (failure || options.failOnError === false || (state.problem === null && state.errors === 0)) return;
      const why = state.problem ?? `${counted(state.errors, 'error')} found. \`failOnError: false\` lets it pass.`;
      this.error({ message: `fastreact stops the build: ${why}`, stack: '' });
    },
  };
}
