import path from 'node:path';
import { configFileFor, configText } from '../config/config-text.js';
import { migrate } from '../migrate/migrate.js';
import type { Trial } from '../migrate/plugins.js';
import { summaryOf } from '../migrate/summary.js';
import { UsageError } from '../config/usage-error.js';
import { causeOf } from '../disk/read-source.js';
import { replaceFile } from '../disk/replace-file.js';
import { lintText } from '../engine/drivers/api.js';
import { printable } from '../report/terminal.js';
import { defineCommand } from './command.js';
import { writeError, writeOut } from './output.js';

const FLAGS = {
  config: {
    short: 'c',
    value: '<file>',
    help: 'Read this configuration of ESLint, oxlint or Biome, and look for no other.',
  },
  write: { help: 'Save the configuration instead of printing it.' },
  force: { help: 'With --write, replace the configuration that exists.' },
} as const;

/** What a configuration prints while it runs must not end up in ours. */
async function withoutOutput<T>(work: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await work();
  } finally {
    process.stdout.write = write;
  }
}

function save(file: string, text: string): void {
  try {
    replaceFile(file, Buffer.from(text));
  } catch (error) {
    throw new UsageError(`${file} cannot be written: ${causeOf(error)}.`);
  }
}

export default defineCommand('migrate [flags]', FLAGS, async ({ flags, positionals: [stray] }) => {
  if (stray !== undefined) throw new UsageError(`migrate takes no paths. To read one file, pass --config ${stray}.`);
  if (flags.force && !flags.write) throw new UsageError('--force needs --write.');
  const cwd = process.cwd();
  const { file, exists } = configFileFor(cwd);
  const name = path.basename(file);
  if (flags.write && exists && !flags.force)
    throw new UsageError(`${name} exists already. Pass --force to replace it.`);
  const trial: Trial = (config) => lintText('', { cwd, config, filename: 'file.tsx' });
  const migration = await withoutOutput(() => migrate(cwd, trial, flags.config));
  if (flags.write) save(file, configText(migration.config, file));
  else writeOut([configText(migration.config, path.join(cwd, 'fastreact.config.json'))]);
  const ending = [
    ...(migration.incomplete ? ['The result may lack React rules: see the notes.'] : []),
    flags.write ? `Wrote ${name}. Next: fastreact lint` : 'Run it with --write to save the configuration.',
  ];
  writeError(`${[...summaryOf(migration), '', ...ending].map(printable).join('\n')}\n`);
  return migration.incomplete ? 1 : 0;
});
