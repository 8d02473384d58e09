// Where packages are installed.
import path from 'node:path';
import type { DiskRecorder } from '../disk-recorder.js';

/** The name of the package in a specifier, and the path in it, which may be empty. */
export function splitSpecifier(specifier: string): readonly [name: string, rest: string] {
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  return [name, specifier.slice(name.length + 1)];
}

/** The folder of the nearest `package.json`. */
export function packageAround(disk: DiskRecorder, folder: string): string | null {
  const manifest = disk.observe('above', folder, 'package.json');
  return manifest && path.dirname(manifest);
}

/** The highest folder that sees the same packages as this one, so that the folders of a package share their look-ups. */
export function lookUpFolder(disk: DiskRecorder, folder: string): string {
  if (packageAround(disk, folder) === null) return folder;
  return path.dirname(disk.observe('above', folder, 'package.json|node_modules') ?? path.join(folder, '-'));
}

export interface Copy {
  /** With all links followed. */
  readonly folder: string;
  /** The folder whose `node_modules` has it; null under Plug'n'Play, where there is only one. */
  readonly owner: string | null;
}

/** The nearest copy of a package, in `folder` or above it. */
export function installedCopy(disk: DiskRecorder, folder: string, name: string): Copy | null {
  const entry = `node_modules/${name}`;
  const found = name.includes('|') ? null : disk.observe('above', folder, entry);
  const real = found && disk.observe('real', found);
  if (!found || !real) return null;
  return { folder: real, owner: process.versions.pnp ? null : path.resolve(found.slice(0, -entry.length)) };
}
