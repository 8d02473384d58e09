// What is asked of a thread that lints, and what it answers. All of it is plain data.
import type { Dependency } from '../../cache/dependency.js';
import type { Stamp } from '../../cache/fingerprint.js';
import type { FileConfig } from '../../config/config.js';
import type { ParserName } from '../../syntax/parser.js';
import type { LintMessage } from '../file/results.js';
import type { Packed } from '../caching/stored-result.js';

export interface JobOptions {
  readonly parser: ParserName;
  readonly inlineConfig: boolean;
  readonly reportUnusedDirectives: boolean;
  readonly shortcuts: boolean;
  /** `write` saves the fixed text, and `dry-run` only gives it. */
  readonly fix: 'write' | 'dry-run' | false;
  /** Leaves the fixes of warnings out. */
  readonly quiet: boolean;
  /** Whether to hash each file, for the cache. */
  readonly fingerprints: boolean;
  readonly timing: boolean;
  /** Whether the project's TypeScript is asked about what the inference leaves unknown. */
  readonly typeAware: boolean;
}

export interface Outcome {
  messages: LintMessage[];
  output?: string;
  dependencies?: readonly Dependency[];
  /** Whether the compiler was asked, so that any file of the program may bear on the messages. */
  askedCompiler?: true;
  /** Given only where the messages may be cached: they are those of the content with this hash, and hold no fault. */
  hash?: string;
  stamp?: Stamp;
}

/** Milliseconds, summed over files. An analysis counts for the first rule that asks for it. */
export interface Times {
  read: number;
  parse: number;
  lint: number;
  readonly rules: Record<string, number>;
}

export interface Batch {
  /** Changes when the disk may have changed. */
  readonly run: number;
  /** Of the linter's bytecode. */
  readonly variant: string;
  readonly configs: readonly (readonly [id: number, config: FileConfig])[];
  readonly files: readonly (readonly [path: string, configId: number])[];
}

export interface BatchAnswer {
  readonly outcomes: Packed[];
  readonly times: Times | null;
}

export const noTimes = (): Times => ({ read: 0, parse: 0, lint: 0, rules: {} });

export function addTimes(total: Times, more: Times | null): void {
  if (!more) return;
  total.read += more.read;
  total.parse += more.parse;
  total.lint += more.lint;
  for (const [rule, time] of Object.entries(more.rules)) total.rules[rule] = (total.rules[rule] ?? 0) + time;
}
