import type { LintMessage, LintResult } from '../results/results.js';
import { byCheckoutPath, checkName, levelOf } from './findings.js';
import type { ReportContext } from './format.js';
import { attributes, XML_DECLARATION, xmlText } from './xml.js';

/** A file without findings is one test that passes. */
function totals(files: readonly (readonly LintMessage[])[]): Record<string, number> {
  const all = files.flat();
  const errors = all.filter(({ fatal }) => fatal).length;
  const clean = files.filter((messages) => messages.length === 0).length;
  return { tests: all.length + clean, failures: all.length - errors, errors };
}

function testCase(file: string, finding: LintMessage, name: string): string {
  const tag = finding.fatal ? 'error' : 'failure';
  const details = [`${file}:${finding.line}:${finding.column}`, finding.message, finding.help ?? []]
    .flat()
    .map(xmlText);
  return (
    `    <testcase${attributes({ name, classname: file, file })}>\n` +
    `      <${tag}${attributes({ type: levelOf(finding), message: finding.message })}>${details.join('\n')}</${tag}>\n` +
    '    </testcase>\n'
  );
}

/** A suite for each file, and a test that fails for each finding. */
export default function* junit(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  const all = totals(results.map(({ messages }) => messages));
  yield `${XML_DECLARATION}<testsuites${attributes({ name: 'fastreact', ...all })}>\n`;
  for (const [file, messages] of byCheckoutPath(results, cwd)) {
    yield `  <testsuite${attributes({ name: file, ...totals([messages]) })}>\n`;
    if (messages.length === 0) yield `    <testcase${attributes({ name: 'fastreact', classname: file, file })}/>\n`;
    // Readers show only one of the tests that share a name.
    const seen = new Map<string, number>();
    for (const finding of messages) {
      const name = `${checkName(finding)} at ${finding.line}:${finding.column}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      yield testCase(file, finding, count === 1 ? name : `${name} (${count})`);
    }
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}
