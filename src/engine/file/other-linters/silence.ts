import type { Span } from '../../../syntax/nodes.js';

/** A stretch of text in which a comment for another linter hides findings. */
export interface Silence extends Span {
  /** Our rules that the comment names. Null for all rules. */
  readonly rules: readonly string[] | null;
  /** Whose comment it is. That linter may report a rule at another place than we do. */
  readonly linter: 'oxlint' | 'biome';
  /** Where it is only about one entry of a hook's dependency array. */
  readonly dependency?: string;
}
