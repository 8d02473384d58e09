// The pinned sources, application and peers, fetched on first use into a folder outside the project.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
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
  'eslint-plugin-react-hooks': '7.1.1',
  'eslint-plugin-react-refresh': '0.5.8',
  'eslint-plugin-jsx-a11y': '6.10.2',
  '@next/eslint-plugin-next': '16.5.3',
  '@tanstack/eslint-plugin-query': '5.108.7',
  'typescript-eslint': '8.76.0',
  typescript: '5.9.3',
  oxlint: '1.98.0',
  '@biomejs/biome': '2.6.11',
};

/** Dub, which uses the app router of Next.js. Its lock file pins its packages. */
const APPLICATION = {
  url: 'https://github.com/dubinc/dub',
  commit: '1de955f782a72e1eff7b201ae54a909d5ceb5722',
  folder: 'apps/web',
  /** The application imports what is built from these. */
  packages: ['packages/utils', 'packages/ui'],
};

/** The source files below a folder, as relative paths. */
export function sourcesIn(folder: string): string[] {
  const below = (inner: string): string[] =>
    fs.readdirSync(path.join(folder, inner), { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(inner, entry.name);
      if (entry.isDirectory()) return ['node_modules', '.git'].includes(entry.name) ? [] : below(file);
      const isSource = /(?<!\.d)\.[jt]sx?$/.test(file);
      return isSource && fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile() ? [file] : [];
    });
  return below('').sort();
}

/** The middle item of each of `count` equal stretches. */
export const spaced = <T>(items: readonly T[], count: number): T[] =>
  Array.from({ length: count }, (_, place) => items[Math.floor(((place + 0.5) * items.length) / count)] as T);

/** With `most`, only that many, drawn evenly in the order of their paths. */
export function copySources(from: string, to: string, most = Infinity): void {
  const files = sourcesIn(from);
  for (const file of spaced(files, Math.min(most, files.length)))
    fs.cpSync(path.join(from, file), path.join(to, file), { dereference: true });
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
  once(`peers-${createHash('sha1').update(JSON.stringify(PEERS)).digest('hex').slice(0, 8)}`, (cwd) => {
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies: PEERS }));
    execFileSync('npm', ['install', '--legacy-peer-deps', '--silent'], { cwd, stdio: 'inherit' });
  });

function installApplication(root: string): void {
  const run = (folder: string, program: string, ...args: string[]): void =>
    void execFileSync(program, args, { cwd: path.join(root, folder), stdio: ['ignore', 2, 2] });
  run('.', 'git', 'init', '--quiet');
  run('.', 'git', 'fetch', '--quiet', '--depth', '1', APPLICATION.url, APPLICATION.commit);
  run('.', 'git', 'checkout', '--quiet', 'FETCH_HEAD');
  run('.', 'npx', '--yes', 'pnpm@9.15.9', 'install', '--frozen-lockfile', '--ignore-scripts');
  for (const folder of APPLICATION.packages) run(folder, 'npx', 'tsup');
}

export const applicationFolder = (): string =>
  path.join(once(`application-${APPLICATION.commit.slice(0, 8)}`, installApplication), APPLICATION.folder);
