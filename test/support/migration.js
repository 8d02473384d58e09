// Compares a migrated configuration with what ESLint computes, file by file.
import path from 'node:path';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { checkOptions, isRuleName } from '#src/config/rule-entries.js';
import { execute, project } from './project.js';

/** The rules that are on, with the defaults that ESLint fills into some options and fastreact into all. */
const activeRules = (entries) =>
  Object.fromEntries(
    entries
      .map(([name, [severity, ...options]]) => [name, { off: 0, warn: 1, error: 2 }[severity] ?? severity, options])
      .filter(([name, severity]) => severity > 0 && isRuleName(name))
      .map(([name, severity, options]) => [
        name,
        JSON.parse(JSON.stringify([severity, ...checkOptions(name, options, name)])),
      ]),
  );

/** From the output of `eslint --print-config`; null for a file that ESLint ignores. */
export const rulesOfEslint = (config) =>
  config ? activeRules(Object.entries(config.rules ?? {}).map(([name, entry]) => [name, [entry].flat()])) : null;

/** Runs `migrate`, and adds `config`, and `configOf` and `rulesOf` for a file under it. */
export async function migrated(folder, args = [], options = {}) {
  const run = await folder.run(['migrate', ...args], options);
  if (!run.stdout) throw new Error(run.stderr);
  const config = JSON.parse(run.stdout);
  delete config.$schema;
  const workspace = new Workspace({ cwd: options.cwd ?? folder.root, config });
  const configOf = (file) => workspace.configOf(folder.path(file));
  async function rulesOf(file) {
    const rules = (await configOf(file))?.rules;
    return rules
      ? activeRules(Object.entries(rules).map(([name, one]) => [name, [one.severity, ...one.options]]))
      : null;
  }
  return { ...run, config, configOf, rulesOf };
}

/** The rules for React, accessibility, Fast Refresh and Next.js that a migration leaves to the other linter. */
export function leftBehind({ stderr }) {
  const remaining = stderr.match(/^These rules remain.*(?:\n .*)+/gm)?.join() ?? '';
  return remaining.match(/(?<= )(?:react|react-hooks|react-refresh|jsx-a11y|@next\/next|nextjs)\/[\w-]+/g) ?? [];
}

/** A new project from create-vite, which is among `modules`. */
export async function viteStarter(t, modules, ...flags) {
  const folder = project(t);
  const command = [
    path.join(modules, 'create-vite/index.js'),
    '.',
    '--template',
    'react',
    '--no-interactive',
    ...flags,
  ];
  const { code, stderr } = await execute(process.execPath, command, { cwd: folder.root });
  t.is(code, 0, stderr);
  return folder;
}
