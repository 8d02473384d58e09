import type { SourceFile } from '../../analysis/file/source-file.js';
import type { LintFix } from '../../results/results.js';
import type { Fix } from '../../rules/rule.js';
import { makeFix, sizeOf, usualLineBreak } from './fixes.js';

/** Larger fixes, in characters, draw on an allowance: nested ones each hold a copy of all that is inside. */
const SMALL_FIX = 400;
const fixAllowance = (text: string): number => 4_000_000 + 8 * text.length;

/** Makes the fixes of one file's findings, within the limit that docs/limits.md states. */
export class FixMaker {
  readonly #file: SourceFile;
  readonly #lineBreak: string;
  #largeFixes = 0;
  /** Several findings in a row may share one fix. */
  #lastFix: Fix = null;
  #lastMade: LintFix | null = null;

  constructor(file: SourceFile, unfixedText: string) {
    this.#file = file;
    this.#lineBreak = usualLineBreak({ text: unfixedText });
  }

  make(fix: NonNullable<Fix>): LintFix | null {
    const size = sizeOf(fix);
    if (size > SMALL_FIX && (this.#largeFixes += size) > fixAllowance(this.#file.text)) return null;
    if (fix !== this.#lastFix) {
      this.#lastMade = makeFix(this.#file, fix, this.#lineBreak);
      this.#lastFix = fix;
    }
    const made = this.#lastMade;
    return made && { range: [made.range[0], made.range[1]], text: made.text };
  }
}
