// The two things that a user of VS Code installs: the extension's `.vsix`, and fastreact from a tarball.
import fs from 'node:fs';
import path from 'node:path';
import { execute, ROOT } from './project.js';

// npm tells its scripts of this project through the environment, which a user's shell would not have.
export const SHELL_ENV = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^npm_(package|lifecycle|config_local)/.test(name) ? [[name, undefined]] : [],
  ),
);

export async function succeed(program, args, cwd, env = {}) {
  const { code, stdout, stderr } = await execute(program, args, { cwd, env: { ...SHELL_ENV, ...env } });
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Both come from the last build, and are written to the folder. Gives their paths. */
export async function packed(folder) {
  const vsix = path.join(folder, 'fastreact.vsix');
  await succeed(process.execPath, ['--import', 'tsx', 'editors/vscode/build.ts', vsix], ROOT);
  // A copy without scripts, since they would build again while other tests run the build.
  const copy = path.join(folder, 'package');
  const manifest = { ...JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')), scripts: {} };
  for (const name of manifest.files) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify(manifest));
  await succeed('npm', ['pack', '--pack-destination', folder], copy);
  return { vsix, tarball: path.join(folder, `fastreact-${manifest.version}.tgz`), version: manifest.version };
}

export const installTarball = (tarball, cwd) =>
  succeed('npm', ['install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline', tarball], cwd);
