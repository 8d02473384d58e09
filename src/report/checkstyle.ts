import type { LintResult } from '../results/results.js';
import { checkName, levelOf } from './findings.js';
import { attributes, XML_DECLARATION } from './xml.js';

export default function* checkstyle(results: readonly LintResult[]): Iterable<string> {
  yield `${XML_DECLARATION}<checkstyle version="4.3">\n`;
  for (const { filePath, messages } of results) {
    yield `  <file${attributes({ name: filePath })}>\n`;
    for (const one of messages) {
      const { line, column, message } = one;
      yield `    <error${attributes({ line, column, severity: levelOf(one), message, source: checkName(one) })}/>\n`;
    }
    yield '  </file>\n';
  }
  yield '</checkstyle>\n';
}
