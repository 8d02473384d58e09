import { flagUsage, parseArguments, type Arguments, type FlagHint, type Flags } from './flags.js';
import { writeOut } from './output.js';

/** 0 is clean, and 1 is findings or files that could not be linted. Wrong usage throws `UsageError`. */
export type ExitCode = 0 | 1;

export interface Command {
  readonly usage: string;
  readonly flags: Flags;
  run(args: readonly string[]): Promise<ExitCode>;
}

const HELP = { help: { short: 'h', help: 'Show this help.' } } as const;

function helpText(usage: string, flags: Flags): string {
  const rows = Object.entries(flags).map(([name, flag]) => [flagUsage(name, flag), flag.help] as const);
  const width = Math.max(...rows.map(([left]) => left.length));
  return `Usage: fastreact ${usage}\n\n${rows.map(([left, help]) => `  ${left.padEnd(width)}  ${help}\n`).join('')}`;
}

export function defineCommand<const F extends Flags>(
  usage: string,
  flags: F,
  run: (args: Arguments<F>) => Promise<ExitCode>,
  hintAt?: FlagHint,
): Command {
  return {
    usage,
    flags,
    async run(args) {
      const parsed = parseArguments(args, { ...flags, ...HELP }, hintAt);
      if (!parsed.flags.help) return run(parsed as Arguments<F>);
      writeOut([helpText(usage, { ...flags, ...HELP })]);
      return 0;
    },
  };
}
