import path from 'node:path';
import { entryAt } from '../config/folders.js';
import { nearestConfigFile } from '../config/load-config.js';
import { SEVERITY_NAMES } from '../config/rule-entries.js';
import { UsageError } from '../config/usage-error.js';
import { isSourceFile } from '../disk/source-names.js';
import { Workspace } from '../engine/run/discovery/workspace.js';
import type { ExitCode } from './command.js';
import { workspaceOptions, type LintFlags } from './lint-flags.js';
import { writeOut } from './output.js';
import { jsonText } from './text-or-json.js';

/** Prints the configuration that applies to a file, which need not exist. */
export async function printConfig(name: string, flags: LintFlags, cwd: string): Promise<ExitCode> {
  const workspace = new Workspace(workspaceOptions(flags, cwd));
  const filePath = workspace.configs.spelling.ofFile(name);
  if (!isSourceFile(filePath) || entryAt(filePath)?.isDirectory())
    throw new UsageError(`--print-config takes a JavaScript or TypeScript file, such as src/App.tsx, not "${name}".`);
  const config = await workspace.configOf(filePath);
  if (!config) {
    writeOut([jsonText({ filePath, ignored: true })]);
    return 0;
  }
  const configFile =
    flags.config === undefined ? nearestConfigFile(path.dirname(filePath)) : path.resolve(cwd, flags.config);
  const rules = Object.entries(config.rules)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([rule, { severity, options }]) => [rule, [SEVERITY_NAMES[severity], ...options]] as const);
  const { settings, globals } = config;
  const plugins =
    config.plugins && Object.fromEntries(Object.entries(config.plugins).map(([key, one]) => [key, one.specifier]));
  const applied = { rules: Object.fromEntries(rules), settings, globals, plugins };
  writeOut([jsonText({ filePath, ignored: false, configFile, ...applied })]);
  return 0;
}
