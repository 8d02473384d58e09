import { Console } from 'node:console';
import path from 'node:path';
import { startServer } from '../integrations/lsp/server.js';
import { defineCommand } from './command.js';
import { LINT_FLAGS } from './lint-flags.js';

const FLAGS = {
  config: LINT_FLAGS.config,
  'report-unused-disable-directives': LINT_FLAGS['report-unused-disable-directives'],
  stdio: { help: 'Talk on standard input and output, as it always does.' },
  // vscode-languageserver reads this from the command line itself.
  clientProcessId: { value: '<pid>', help: 'Exit when this process has gone.' },
} as const;

export default defineCommand('lsp [flags]', FLAGS, ({ flags }) => {
  // What a configuration file logs would break the protocol's stream.
  globalThis.console = new Console(process.stderr);
  startServer({
    cwd: process.cwd(),
    configFile: flags.config && path.resolve(flags.config),
    reportUnusedDirectives: flags['report-unused-disable-directives'],
  });
  return new Promise(() => undefined);
});
