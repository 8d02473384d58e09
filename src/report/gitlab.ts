import { hashOf } from '../disk/fingerprint.js';
import type { LintResult } from '../results/results.js';
import { byCheckoutPath, checkName } from './findings.js';
import type { ReportContext } from './format.js';

/**
 * A Code Quality report. GitLab tells new findings from old ones by their fingerprints, and shows one finding for each.
 * So a fingerprint holds no line, which an edit above would change, but the finding's number among its like.
 */
export default function* gitlab(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  let separator = '';
  yield '[';
  for (const [path, messages] of byCheckoutPath(results, cwd)) {
    const seen = new Map<string, number>();
    for (const finding of messages) {
      const { message, severity, fatal, line } = finding;
      const identity = JSON.stringify([path, checkName(finding), message]);
      const number = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, number);
      const issue = {
        description: message,
        check_name: checkName(finding),
        fingerprint: hashOf(identity + number),
        severity: fatal ? 'critical' : severity === 2 ? 'major' : 'minor',
        location: { path, lines: { begin: line } },
      };
      yield separator + JSON.stringify(issue);
      separator = ',';
    }
  }
  yield ']\n';
}
