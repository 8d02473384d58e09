import fs from 'node:fs';
import path from 'node:path';
import { explain } from '../analysis/components/explain.js';
import { Settings } from '../analysis/file/settings.js';
import { SourceFile } from '../analysis/file/source-file.js';
import { ConfigFinder } from '../config/config-finder.js';
import { relativePath } from '../config/folders.js';
import { currentFolder } from '../config/path-spelling.js';
import { didYouMean, UsageError } from '../config/usage-error.js';
import { parseFailure } from '../engine/file/file-linter.js';
import { parserModule } from '../engine/run/loading/parser-module.js';
import { createParser } from '../engine/run/loading/parsers.js';
import { isSourceFile } from '../disk/source-names.js';
import { candidatesText } from '../report/candidates.js';
import { ruleFacts } from '../report/rule-list.js';
import { rulePage } from '../report/rule-page.js';
import { printable } from '../report/terminal.js';
import { rules } from '../rules/index.generated.js';
import type { Rule } from '../rules/rule.js';
import { dialectOf, ParseError } from '../syntax/parser.js';
import { defineCommand, type ExitCode } from './command.js';
import { readNamedFile } from './named-file.js';
import { writeError, writeOut } from './output.js';
import { jsonText, TEXT_OR_JSON, wantsJson } from './text-or-json.js';

const FLAGS = {
  ...TEXT_OR_JSON,
  config: { short: 'c', value: '<file>', help: "Take a file's settings from this configuration." },
} as const;

/** The prefix may be left out. */
const ruleNamed = (wanted: string): Rule | undefined =>
  rules.find(({ name, aliases = [] }) => [name, ...aliases].some((one) => `/${one}`.endsWith(`/${wanted}`)));

function readText(name: string): string {
  if (!fs.existsSync(name)) {
    const offer = isSourceFile(name)
      ? ''
      : didYouMean(
          name,
          rules.map((rule) => rule.name),
        );
    throw new UsageError(`There is no rule or file "${name}".${offer}`);
  }
  if (!isSourceFile(name) || !fs.statSync(name).isFile())
    throw new UsageError(`${name} is not a JavaScript or TypeScript file.`);
  return readNamedFile(name);
}

async function explainFile(name: string, configFile: string | undefined, json: boolean): Promise<ExitCode> {
  const cwd = currentFolder();
  const configs = new ConfigFinder({ cwd, configFile });
  const file = configs.spelling.ofFile(name);
  const text = readText(name);
  const region = await configs.regionOf(path.dirname(file));
  try {
    const tree = createParser('compact', parserModule()).parse(text, dialectOf(file));
    const candidates = explain(new SourceFile(file, tree, new Settings(region.configOf(file).settings)));
    writeOut([json ? jsonText({ filePath: file, candidates }) : candidatesText(relativePath(cwd, file), candidates)]);
    return 0;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column, message } = parseFailure(text, error);
    writeError(`${printable(`${relativePath(cwd, file)}:${line}:${column}  ${message}`)}\n`);
    return 1;
  }
}

export default defineCommand('explain <rule or file> [flags]', FLAGS, async ({ flags, positionals }) => {
  const [name] = positionals;
  if (name === undefined || positionals.length > 1)
    throw new UsageError('Name one rule or one file, as in `fastreact explain react/jsx-key`.');
  const json = wantsJson(flags.format);
  const rule = ruleNamed(name);
  if (!rule) return explainFile(name, flags.config, json);
  const { details = '', examples, differences = [] } = rule;
  writeOut([json ? jsonText({ ...ruleFacts(rule), details, examples, differences }) : rulePage(rule)]);
  return 0;
});
