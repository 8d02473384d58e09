// Fixes that undo each other would go round for ever.
import type { LintMessage } from '../../results/results.js';

const CIRCULAR = 'circularFixes';

/** The runner takes this remark out of the findings, and gives it as a warning of the run. */
export const isCircleRemark = ({ ruleId, messageId }: LintMessage): boolean =>
  ruleId === null && messageId === CIRCULAR;

/** The texts that the passes of fixes started from, and the rules that had fixes for each. */
export class FixHistory {
  readonly #texts: string[] = [];
  readonly #rules: (string | null)[][] = [];

  add(text: string, fixable: readonly LintMessage[]): void {
    this.#texts.push(text);
    this.#rules.push(fixable.map(({ ruleId }) => ruleId));
  }

  /** A remark that names the rules at fault, where the passes have come back to an earlier text. */
  circleAt(text: string): LintMessage | null {
    const start = this.#texts.indexOf(text);
    if (start < 0) return null;
    const rules = [...new Set(this.#rules.slice(start).flat())].sort().join(' and ');
    const message = `The fixes of ${rules} undo each other. Turn one off, or change its options.`;
    return { ruleId: null, messageId: CIRCULAR, severity: 1, message, line: 1, column: 1 };
  }
}
