import type { CommandName } from './command-names.js';
import type { Command } from './command.js';

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly default: Command }>;
}

/** Each command loads only when it runs. */
export const COMMANDS: Readonly<Record<CommandName, Entry>> = {
  lint: { summary: 'Lint files and folders. This is the default.', load: () => import('./lint.js') },
  init: { summary: 'Create a configuration file.', load: () => import('./init.js') },
  migrate: { summary: 'Convert a configuration of ESLint, oxlint or Biome.', load: () => import('./migrate.js') },
  rules: { summary: 'List the rules.', load: () => import('./rules.js') },
  explain: { summary: "Show a rule's page, or a file's components.", load: () => import('./explain.js') },
  merge: { summary: 'Join JSON reports into one report.', load: () => import('./merge.js') },
  lsp: { summary: 'Run the language server.', load: () => import('./lsp.js') },
  transform: { summary: 'Print a file with its functions named or exported.', load: () => import('./transform.js') },
};
