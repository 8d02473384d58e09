import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../config/folders.js';
import { UsageError } from '../config/usage-error.js';
import { isSourceFile, SUPPRESSIONS_NAME } from '../disk/source-names.js';

/** What ESLint's users lint besides JavaScript, and what a run reads besides sources. */
const OTHER_SOURCE = /\.(?:vue|svelte|astro|mdx|flow|s?css|less)$/i;
const SETTINGS = /^(?:package(?:-lock)?|[tj]sconfig(?:\..+)?|fastreact\.config)\.json$|^\.gitignore$/i;

function kindOf(file: string): string | null {
  const name = path.basename(file);
  if (isSourceFile(name) || OTHER_SOURCE.test(name)) return 'a source file';
  return SETTINGS.test(name) || name === SUPPRESSIONS_NAME ? 'a file that configures the project' : null;
}

/** Throws where a flag that writes a file was given a path to lint instead. Call it before any work is done. */
export function checkOutputPath(flag: string, name: string, cwd: string, configFile?: string): void {
  const file = path.resolve(cwd, name);
  const real = realPath(file);
  const refuse = (problem: string): never => {
    const example = flag === '--stats' ? 'stats.json' : 'report.txt';
    throw new UsageError(`${flag} ${problem}. It takes the file to write, as in \`${flag} ${example}\`.`);
  };
  if (real === null) return name.includes('*') ? refuse(`was given the glob ${name}`) : undefined;
  if (fs.statSync(real).isDirectory()) refuse(`was given the folder ${name}`);
  const isConfig = configFile !== undefined && real === realPath(path.resolve(cwd, configFile));
  const kind = isConfig ? 'the configuration' : (kindOf(file) ?? kindOf(real));
  if (kind) refuse(`would overwrite ${name}, which is ${kind}`);
}
