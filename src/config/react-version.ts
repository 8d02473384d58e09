import fs from 'node:fs';
import path from 'node:path';
import { parseVersion } from '../analysis/file/settings.js';
import { isRecord } from './check-value.js';
import { upwards } from './folders.js';
import { readManifest } from './json-file.js';
import { yarnVersion } from './lock-files.js';

export const DEPENDENCY_SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** `*`, `latest` and `catalog:` name no version. */
const namesVersion = (range: string): boolean => /^(?:npm:react@)?[\s^~>=v]*\d/.test(range);

/** The range of React that a package asks for: of several, the first that names a version. */
export function declaredRange(manifest: Readonly<Record<string, unknown>> | null): string | null {
  const ranges = DEPENDENCY_SECTIONS.map((section) => manifest?.[section])
    .map((listed) => (isRecord(listed) ? listed.react : null))
    .filter((range) => typeof range === 'string');
  return ranges.find(namesVersion) ?? ranges[0] ?? null;
}

function installedVersion(file: string): string | null {
  const version = readManifest(file)?.version;
  // Experimental builds are numbered 0.0.0.
  return typeof version === 'string' && !version.startsWith('0.0.0') ? version : null;
}

function firstFound(
  folder: string,
  name: string,
  read: (file: string) => string | null,
  inputs: Set<string>,
): string | null {
  for (const one of upwards(folder)) {
    const file = path.join(one, name);
    inputs.add(file);
    const found = read(file);
    if (found) return found;
  }
  return null;
}

/** The entries for React of each `yarn.lock`, which is large, for as long as the same inputs are collected. */
const yarnEntries = new WeakMap<Set<string>, Map<string, string>>();

/** Yarn's Plug'n'Play installs no `node_modules`, so its lock file tells the version. */
function pluggedVersion(folder: string, range: string, inputs: Set<string>): string | null {
  const root = upwards(folder).find((one) => fs.existsSync(path.join(one, '.pnp.cjs')));
  if (root === undefined) return null;
  const file = path.join(root, 'yarn.lock');
  inputs.add(file);
  const known = yarnEntries.get(inputs) ?? new Map<string, string>();
  yarnEntries.set(inputs, known);
  if (!known.has(file)) {
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    known.set(file, text.match(/^"?react@.*\r?\n.*/gm)?.join('\n') ?? '');
  }
  const version = yarnVersion(known.get(file) as string, 'react', range);
  return version?.startsWith('0.0.0') ? null : version;
}

/**
 * The React that code in a folder runs on: the installed one, or else the lowest that its package allows. A hoisted
 * React of a major version that the package rules out belongs to another package. `inputs` collects the files asked.
 */
export function detectReactVersion(folder: string, inputs: Set<string>): string | null {
  const declared = firstFound(folder, 'package.json', (file) => declaredRange(readManifest(file)), inputs);
  const installed =
    firstFound(folder, 'node_modules/react/package.json', installedVersion, inputs) ??
    (declared && pluggedVersion(folder, declared, inputs));
  const range = declared && namesVersion(declared) ? declared : null;
  const major = parseVersion(installed ?? undefined)?.[0];
  const allowed =
    !range || range.includes('>') || range.split(/\|\|| - /).some((part) => parseVersion(part)?.[0] === major);
  return parseVersion((installed && allowed ? installed : range) ?? undefined)?.join('.') ?? null;
}
