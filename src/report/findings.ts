// What the formats share about a finding.
import path from 'node:path';
import { checkoutRoot, relativePath } from '../config/folders.js';
import type { LintMessage, LintResult, RelatedLocation } from '../results/results.js';

/** The name of the rule, for tools that need one where a message has none. */
export const checkName = ({ ruleId, fatal }: LintMessage): string => ruleId ?? (fatal ? 'fatal' : 'directive');

export const levelOf = ({ severity }: LintMessage): 'error' | 'warning' => (severity === 2 ? 'error' : 'warning');

export const withHelp = ({ message, help }: LintMessage): string => (help ? `${message}\n${help}` : message);

/** The remedy, and whether `--fix` applies it. Empty where there is neither. */
export const adviceOf = ({ help, fix }: LintMessage): string =>
  [help, fix && 'Run with --fix to apply.'].filter(Boolean).join(' ');

/** The absolute path of a location that is related to a finding in `filePath`. */
export const relatedPath = (filePath: string, { file }: RelatedLocation): string =>
  file === undefined ? filePath : path.resolve(path.dirname(filePath), file);

/** Each file's messages under its path from the top of the checkout, which is how code hosts name files. */
export function byCheckoutPath(results: readonly LintResult[], cwd: string): [string, readonly LintMessage[]][] {
  const root = checkoutRoot(cwd);
  return results.map(({ filePath, messages }) => [relativePath(root, filePath), messages]);
}
