import path from 'node:path';
import { parseVersion } from '../analysis/settings.js';
import { isRecord } from './check-value.js';
import { upwards } from './folders.js';
import { readManifest } from './json-file.js';

const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** The range that a package asks for, where it starts with a version: not `*`, `latest` or `catalog:`. */
function declaredRange(file: string): string | null {
  const manifest = readManifest(file);
  for (const section of SECTIONS) {
    const range = isRecord(manifest?.[section]) ? manifest[section].react : null;
    if (typeof range === 'string' && /^(?:npm:react@)?[\s^~>=v]*\d/.test(range)) return range;
  }
  return null;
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

/**
 * The React that code in a folder runs on: the installed one, or else the lowest that its package allows. A hoisted
 * React of a major version that the package rules out belongs to another package. `inputs` collects the files asked.
 */
export function detectReactVersion(folder: string, inputs: Set<string>): string | null {
  const range = firstFound(folder, 'package.json', declaredRange, inputs);
  const installed = firstFound(folder, 'node_modules/react/package.json', installedVersion, inputs);
  const major = parseVersion(installed ?? undefined)?.[0];
  const allowed =
    !range || range.includes('>') || range.split(/\|\|| - /).some((part) => parseVersion(part)?.[0] === major);
  return parseVersion((installed && allowed ? installed : range) ?? undefined)?.join('.') ?? null;
}
