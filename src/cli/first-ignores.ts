import path from 'node:path';
import { isInside } from '../config/folders.js';
import { nearestConfigFile } from '../config/load-config.js';
import { savedText } from '../disk/read-source.js';
import { Workspace } from '../engine/run/discovery/workspace.js';
import { Runner } from '../engine/run/runner.js';
import { generatedKind, IgnorePatterns } from '../report/generated-code.js';

/**
 * The `ignores` for a new configuration in `cwd`: its minified files, and the generated ones that have findings under
 * the preset. Clean generated files can be hundreds, and do no harm.
 */
export async function firstIgnores(cwd: string, preset: string): Promise<string[]> {
  const workspace = new Workspace({ cwd, config: { extends: [preset] }, errorOnUnmatchedPattern: false });
  const { targets } = await workspace.discover(['.']);
  const suspects = targets.flatMap((target) => {
    const kind = generatedKind(target.path, savedText(target.path));
    const governor = kind && nearestConfigFile(path.dirname(target.path));
    // A configuration further down has its own `ignores`.
    return kind && !(governor && isInside(cwd, governor)) ? [{ ...target, kind }] : [];
  });
  const generated = suspects.filter(({ kind }) => kind === 'generated');
  const { outcomes } = await new Runner({ cwd, cache: false, threads: 1 }).lint(generated);
  const clean = new Set(generated.filter((_, i) => outcomes[i]?.messages.length === 0));
  const patterns = new IgnorePatterns(targets.map((target) => target.path));
  return [...new Set(suspects.filter((one) => !clean.has(one)).map((one) => patterns.of(one.path, cwd)))];
}
