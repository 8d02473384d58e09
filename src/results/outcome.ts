// A file to lint, how it is linted, and what comes of it. The threads make outcomes, and the cache keeps them.
import type { FileConfig } from '../config/config.js';
import type { Dependency } from '../disk/dependency.js';
import type { Stamp } from '../disk/fingerprint.js';
import type { ParserName } from '../syntax/parser.js';
import type { LintMessage } from './results.js';

/** A file to lint. */
export interface Target {
  /** Absolute. */
  readonly path: string;
  readonly config: FileConfig;
}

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
  /** How many findings `output` has fixed. */
  fixed?: number;
  dependencies?: readonly Dependency[];
  /** Whether the compiler was asked, so that any file of the program may bear on the messages. */
  askedCompiler?: true;
  /** Given only where the messages may be cached: they are those of the content with this hash, and hold no fault. */
  hash?: string;
  stamp?: Stamp;
}
