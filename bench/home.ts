// The pinned sources and peers, fetched on first use into a folder outside the project.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const HOME = process.env.FASTREACT_BENCH_HOME ?? path.join(os.tmpdir(), 'fastreact-bench');

/** React projects that publish their original sources. */
const SOURCES = [
  '@blueprintjs/core@6.20.0',
  '@patternfly/react-core@6.6.1',
  '@plone/volto@19.3.0',
  '@wordpress/block-editor@18.0.0',
  '@wordpress/components@41.0.0',
  'ra-core@5.15.4',
  'ra-ui-materialui@5.15.4',
  'react-native-paper@5.15.3',
  'semantic-ui-react@2.1.5',
  'tldraw@5.4.2',
];

const PEERS = {
  eslint: '9.39.5',
  'eslint-plugin-react': '7.37.5',
  'typescript-eslint': '8.76.0',
  typescript: '5.9.3',
  oxlint: '1.98.0',
  '@biomejs/biome': '2.6.11',
};

/** The source files below a folder, as relative paths. */
export const sourcesIn = (folder: string): string[] =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.d)\.[jt]sx?$/.test(file) && !/(^|[\\/])(node_modules|\.git)[\\/]/.test(file))
    .filter((file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile())
    .sort();

export function copySources(from: string, to: string): void {
  for (const file of sourcesIn(from)) fs.cpSync(path.join(from, file), path.join(to, file), { dereference: true });
}

/** Makes a folder in `HOME` once. It gets its name only when it is complete. */
export function once(name: string, fill: (folder: string) => void): string {
  const folder = path.join(HOME, name);
  if (fs.existsSync(folder)) return folder;
  console.error(`Fetching the ${name} into ${folder}`);
  fs.mkdirSync(HOME, { recursive: true });
  const partial = fs.mkdtempSync(`${folder}-`);
  fill(partial);
  fs.renameSync(partial, folder);
  return folder;
}

export const corpusFolder = (): string =>
  once('corpus', (folder) => {
    for (const spec of SOURCES) {
      const cwd = fs.mkdtempSync(path.join(HOME, 'pack-'));
      const tarball = execFileSync('npm', ['pack', '--silent', spec], { cwd, encoding: 'utf8' }).trim();
      execFileSync('tar', ['xzf', tarball, 'package/src'], { cwd });
      copySources(path.join(cwd, 'package/src'), path.join(folder, tarball.replace(/\.tgz$/, '')));
      fs.rmSync(cwd, { recursive: true });
    }
  });

export const peersFolder = (): string =>
  once('peers', (cwd) => {
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies: PEERS }));
    execFileSync('npm', ['install', '--legacy-peer-deps', '--silent'], { cwd, stdio: 'inherit' });
  });
