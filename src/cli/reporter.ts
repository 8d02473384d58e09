// The flags and the ending that `lint` and `merge` share: from results to a report and an exit code.
import path from 'node:path';
import { resultOf, type LintResult } from '../results/results.js';
import { savedText } from '../disk/read-source.js';
import { FORMAT_NAMES, loadFormat, type ReportContext } from '../report/format.js';
import type { ExitCode } from './command.js';
import { integerFlag, type Arguments } from './flags.js';
import { checkOutputPath } from './output-path.js';
import { isTerminal, usesColor, writeError, writeOut, writeToFile } from './output.js';

export const REPORT_FLAGS = {
  format: { short: 'f', value: '<name>', help: `The format: ${FORMAT_NAMES.join(', ')}.` },
  'output-file': { short: 'o', value: '<file>', help: 'Write the report to a file.' },
  color: { negated: 'too', help: 'Force colour on or off.' },
  quiet: { help: 'Report errors only.' },
  'max-warnings': { value: '<n>', help: 'Fail if there are more warnings than this.' },
} as const;

type ReportFlags = Arguments<typeof REPORT_FLAGS>['flags'];

/** Whether standard output gets a report in a format for people. */
export const isForPeople = ({ format = 'frames', 'output-file': file }: ReportFlags): boolean =>
  (format === 'frames' || format === 'stylish') && file === undefined;

/** Whether a report of the results has no finding. */
export const isClean = (results: readonly LintResult[], { quiet }: ReportFlags): boolean =>
  results.every(({ errorCount, warningCount }) => errorCount + (quiet ? 0 : warningCount) === 0);

export type Reporter = (results: readonly LintResult[], context?: Partial<ReportContext>) => ExitCode;

const errorsOnly = (result: LintResult): LintResult =>
  result.warningCount === 0
    ? result
    : resultOf(
        result.filePath,
        result.messages.filter(({ severity }) => severity === 2),
        result.output,
      );

/** Checks the flags at once, so that a mistake in them shows before any work is done. */
export async function createReporter(
  flags: ReportFlags & { readonly config?: string },
  cwd: string,
): Promise<Reporter> {
  const { quiet, 'output-file': file } = flags;
  if (file !== undefined) checkOutputPath('--output-file', file, cwd, flags.config);
  const format = await loadFormat(flags.format ?? 'frames');
  const mostWarnings = integerFlag('max-warnings', flags['max-warnings'], -1) ?? -1;
  const color = usesColor(flags.color, file !== undefined);
  return (results, context) => {
    const notices: string[] = [];
    const pieces = format(quiet ? results.map(errorsOnly) : results, {
      cwd,
      color,
      isTerminal: isForPeople(flags) && isTerminal(1),
      notify: (line) => notices.push(line),
      configFile: flags.config,
      sourceOf: ({ filePath }) => savedText(filePath),
      dryRun: false,
      ...context,
    });
    if (file === undefined) writeOut(pieces);
    else writeToFile(path.resolve(cwd, file), pieces);
    if (!quiet) for (const line of notices) writeError(`fastreact: ${line}\n`);
    const warnings = results.reduce((sum, result) => sum + result.warningCount, 0);
    const tooMany = mostWarnings >= 0 && warnings > mostWarnings;
    if (tooMany) writeError(`Too many warnings: ${warnings}, and --max-warnings is ${mostWarnings}.\n`);
    return tooMany || results.some((result) => result.errorCount > 0) ? 1 : 0;
  };
}
