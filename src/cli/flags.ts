// Reads a command line by a table of flags, from which the help text comes too.
import { didYouMean, UsageError } from '../config/usage-error.js';

export interface Flag {
  readonly short?: string;
  /** The name of its value, as the help shows it: `<file>`, or `[ref]` where it may be left out. */
  readonly value?: string;
  /** Whether it may be given several times. */
  readonly many?: true;
  /** Whether it is known as `--no-…` too. `only` is for a switch that is on by default. */
  readonly negated?: 'too' | 'only';
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { many: true } ? string[] : F extends { value: string } ? string : boolean;

export interface Arguments<F extends Flags> {
  /** A value that may be left out is then the empty string. */
  readonly flags: { readonly [Name in keyof F]?: ValueOf<F[Name]> };
  readonly positionals: string[];
}

function spellings(table: Flags): Map<string, string> {
  const known = new Map<string, string>();
  for (const [name, { short, negated }] of Object.entries(table)) {
    known.set(`--${name}`, name);
    if (short) known.set(`-${short}`, name);
    if (negated) known.set(`--no-${name}`, name);
  }
  return known;
}

/** What to type instead of an unknown flag, where that is known. */
export type FlagHint = (typed: string) => string | undefined;

export function parseArguments<F extends Flags>(args: readonly string[], table: F, hintAt?: FlagHint): Arguments<F> {
  const known = spellings(table);
  const flags: Record<string, unknown> = {};
  const positionals: string[] = [];
  const pending = args.toReversed();
  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    if (word === '--')
      return { flags: flags as Arguments<F>['flags'], positionals: positionals.concat(pending.reverse()) };
    if (!word.startsWith('-') || word === '-') {
      positionals.push(word);
      continue;
    }
    const [, spelling = word, attached] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    const name = known.get(spelling);
    const flag = name === undefined ? undefined : table[name];
    if (name === undefined || !flag) {
      const long = [...known.keys()].filter((one) => one.startsWith('--'));
      const hint = hintAt?.(spelling);
      const offer = hint ? ` ${hint}` : didYouMean(spelling, long) || ' See --help.';
      throw new UsageError(`There is no flag ${spelling}.${offer}`);
    }
    if (!flag.value) {
      if (attached !== undefined) throw new UsageError(`${spelling} takes no value.`);
      flags[name] = spelling !== `--no-${name}`;
      continue;
    }
    const follows = pending.length > 0 && !/^-\D/.test(pending.at(-1) as string);
    const value = attached ?? (follows ? pending.pop() : flag.value.startsWith('[') ? '' : undefined);
    if (value === undefined) throw new UsageError(`${spelling} needs a value: ${spelling} ${flag.value}.`);
    flags[name] = flag.many ? [...((flags[name] as string[] | undefined) ?? []), value] : value;
  }
  return { flags: flags as Arguments<F>['flags'], positionals };
}

export function integerFlag(name: string, value: string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^-?\d+$/.test(value) && Number(value) >= least) return Number(value);
  throw new UsageError(`--${name} must be a whole number of at least ${least}, not "${value}".`);
}

export function flagUsage(name: string, { short, value, negated }: Flag): string {
  const prefix = negated === 'only' ? 'no-' : negated ? '[no-]' : '';
  return `${short ? `-${short}, ` : ''}--${prefix}${name}${value ? ` ${value}` : ''}`;
}
