// The two things that a user of VS Code installs: the extension's `.vsix`, and fastreact from a tarball.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './project.js';
import { succeed } from './user-shell.js';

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
