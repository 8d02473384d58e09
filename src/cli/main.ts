#!/usr/bin/env node
import { VERSION } from '../build-id.js';
import { didYouMean, UsageError } from '../config/usage-error.js';
import { printable } from '../report/terminal.js';
import { COMMANDS } from './commands.js';
import { writeError, writeOut } from './output.js';

function overview(): string {
  const rows = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)} ${summary}\n`);
  return `Usage: fastreact <command>\n\n${rows.join('')}\n\`fastreact <command> --help\` lists a command's flags.\n`;
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overview().trimEnd()}`);
  if (['--version', '-v', '--help', '-h', 'help'].includes(name)) {
    writeOut([name.includes('v') ? `${VERSION}\n` : overview()]);
    return 0;
  }
  const entry = COMMANDS.get(name);
  if (entry) return (await entry.load()).default.run(args);
  const offer = didYouMean(name, COMMANDS.keys()) || ` To lint, run \`fastreact lint ${name}\`.`;
  throw new UsageError(`There is no command "${name}".${offer}`);
}

function fail(error: unknown): never {
  const text =
    error instanceof UsageError ? error.message : `Crashed. ${error instanceof Error ? error.stack : String(error)}`;
  writeError(`fastreact: ${text.split('\n').map(printable).join('\n')}\n`);
  process.exit(2);
}

process.on('uncaughtException', fail);
// All output has been written by then, and exiting spares the wait for the workers to wind down.
run(process.argv.slice(2)).then((code) => process.exit(code), fail);
