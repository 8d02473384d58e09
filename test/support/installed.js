import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execute, ROOT } from './project.js';

/** The `node_modules` of a temporary folder with these packages, by exact version. A later run finds it again. */
export async function installed(dependencies, { scripts = false } = {}) {
  const manifest = JSON.stringify({ private: true, dependencies });
  const key = createHash('sha256').update(manifest).digest('hex').slice(0, 12);
  const folder = path.join(fs.realpathSync(os.tmpdir()), `fastreact-packages-${key}`);
  if (!fs.existsSync(folder)) {
    const draft = fs.mkdtempSync(`${folder}-`);
    try {
      fs.writeFileSync(path.join(draft, 'package.json'), manifest);
      const flags = [
        `--ignore-scripts=${!scripts}`,
        '--legacy-peer-deps',
        '--no-audit',
        '--no-fund',
        '--prefer-offline',
      ];
      const { code, stderr } = await execute('npm', ['install', ...flags], { cwd: draft });
      if (code !== 0) throw new Error(`npm install failed:\n${stderr}`);
      if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return path.join(folder, 'node_modules');
}

/** Makes fastreact and packages of `modules` (by default, all) resolve from a test's project. */
export function linkPackages(folder, modules, names = fs.readdirSync(modules)) {
  const targets = [['fastreact', ROOT], ...names.map((name) => [name, path.join(modules, name)])];
  fs.mkdirSync(folder.path('node_modules'), { recursive: true });
  for (const [name, target] of targets) fs.symlinkSync(target, folder.path(`node_modules/${name}`), 'junction');
}
