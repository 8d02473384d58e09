import { currentFolder } from '../config/path-spelling.js';
import { UsageError } from '../config/usage-error.js';
import { mergeReports } from '../report/merge.js';
import { defineCommand } from './command.js';
import { createReporter, REPORT_FLAGS } from './reporter.js';

export default defineCommand('merge <reports> [flags]', REPORT_FLAGS, async ({ flags, positionals }) => {
  if (positionals.length === 0) throw new UsageError('Name the reports to merge: fastreact merge reports/*.json.');
  const cwd = currentFolder();
  const report = await createReporter(flags, cwd);
  return report(mergeReports(positionals, cwd));
});
