// SARIF 2.1.0. The section numbers are those of the OASIS standard.
import path from 'node:path';
import { VERSION } from '../runtime/build-id.js';
import { ruleBehind } from '../config/rule-entries.js';
import type { LintMessage, LintResult, RelatedLocation } from '../results/results.js';
import { ruleSummaries } from '../rules/manifest.generated.js';
import { byCheckoutPath, checkName, levelOf, withHelp } from './findings.js';
import type { ReportContext } from './format.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** Braces mark placeholders (3.11.5), and `[text](target)` is a link (3.11.6). */
function plainText(text: string): string {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return unlinked.replace(/[{}]/g, '$&$&');
}

const uriOf = (file: string): string =>
  file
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

function physicalLocation(file: string, place: LintMessage | RelatedLocation): unknown {
  const { line: startLine, column: startColumn, endLine, endColumn } = place;
  const artifactLocation = { uri: uriOf(file), uriBaseId: '%SRCROOT%' };
  return { artifactLocation, region: { startLine, startColumn, endLine, endColumn } };
}

function sarifResult(file: string, finding: LintMessage, ruleIndex: number): unknown {
  return {
    ruleId: checkName(finding),
    ruleIndex,
    level: levelOf(finding),
    message: { text: plainText(withHelp(finding)) },
    locations: [{ physicalLocation: physicalLocation(file, finding) }],
    // The ids keep the entries distinct, as 3.27.22 demands.
    relatedLocations: finding.related?.map((one, id) => ({
      id,
      physicalLocation: physicalLocation(one.file ? path.posix.join(file, '..', one.file) : file, one),
      message: { text: plainText(one.message) },
    })),
  };
}

export default function* sarif(results: readonly LintResult[], { cwd }: ReportContext): Iterable<string> {
  const names = [...new Set(results.flatMap(({ messages }) => messages.map(checkName)))].sort();
  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${JSON.stringify(toolOf(names))},`;
  yield '"columnKind":"utf16CodeUnits","results":[';
  let separator = '';
  for (const [file, messages] of byCheckoutPath(results, cwd)) {
    for (const finding of messages) {
      yield separator + JSON.stringify(sarifResult(file, finding, names.indexOf(checkName(finding))));
      separator = ',';
    }
  }
  yield ']}]}\n';
}
