// SARIF 2.1.0. The section numbers are those of the OASIS standard.
import { VERSION } from '../runtime/build-id.js';
import { ruleBehind } from '../config/rule-entries.js';
import type { LintMessage, LintResult } from '../results/results.js';
import { ruleSummaries } from '../rules/manifest.generated.js';
import { byCheckoutPath, checkName, levelOf, withHelp } from './findings.js';
import type { ReportContext } from './format.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** Braces mark placeholders (3.11.5), and `[text](target)` is a link (3.11.6). */
function plainText(text: string): string {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return unlinked.replace(/[{}]/g, '$&$&');
}

const uriOf = (path: string): string =>
  path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');

function toolOf(names: readonly string[]): unknown {
  const summaries = ruleSummaries()
    .set('fatal', 'The file could not be read, parsed or linted.')
    .set('directive', 'A comment that configures fastreact is wrong or unused.');
  const rules = names.map((id) => {
    const description = { text: plainText(summaries.get(ruleBehind(id)) ?? id) };
    return { id, shortDescription: description, fullDescription: description, help: description };
  });
  return { driver: { name: 'fastreact', semanticVersion: VERSION, rules } };
}

function sarifResult(uri: string, finding: LintMessage, ruleIndex: number): unknown {
  const { line: startLine, column: startColumn, endLine, endColumn } = finding;
  const artifactLocation = { uri, uriBaseId: '%SRCROOT%' };
  return {
    ruleId: checkName(finding),
    ruleIndex,
    level: levelOf(finding),
    message: { text: plainText(withHelp(finding)) },
    locations: [{ physicalLocation: { artifactLocation, region: { startLine, startColumn, endLine, endColumn } } }],
  };
}

export default function* sarif(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  const names = [...new Set(results.flatMap(({ messages }) => messages.map(checkName)))].sort();
  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${JSON.stringify(toolOf(names))},`;
  yield '"columnKind":"utf16CodeUnits","results":[';
  let separator = '';
  for (const [path, messages] of byCheckoutPath(results, cwd)) {
    for (const finding of messages) {
      yield separator + JSON.stringify(sarifResult(uriOf(path), finding, names.indexOf(checkName(finding))));
      separator = ',';
    }
  }
  yield ']}]}\n';
}
