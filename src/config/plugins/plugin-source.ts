// Finds a plugin and hashes its code, without running it. So a run that finds all in the cache loads no plugin.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isInPackage } from '../../analysis/file/installed.js';
import { below, isRecord } from '../check-value.js';
import type { PluginSource } from '../config.js';
import { realPath } from '../folders.js';
import { readManifest } from '../json-file.js';
import { filesNamedBy } from '../module-sources.js';
import { installRecords, manifestPlaces } from '../package-stamps.js';
import { RULE_PREFIXES } from '../rule-names.js';
import { UsageError } from '../usage-error.js';
import { pluginFiles } from './plugin-files.js';

const digest = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('base64url');

const isFile = (file: string): boolean => fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;

/** `tried` collects the files that decide where the name leads. */
function resolvePlugin(specifier: string, from: string, tried: Set<string>): string | null {
  const own = filesNamedBy(specifier, from, tried);
  for (const file of own) tried.add(file);
  const found = own.find(isFile) ?? [...tried].find((file) => /\.[cm]?js$/.test(file) && isFile(file));
  if (found) return realPath(found);
  try {
    // Yarn's Plug'n'Play answers only here.
    const file = createRequire(from).resolve(specifier);
    // While `migrate` runs, a package that is missing resolves to a made-up file.
    return path.isAbsolute(file) && isFile(file) ? file : null;
  } catch {
    return null;
  }
}

/** The names and versions of the packages, and of all that they depend on. */
function versionsBehind(manifests: readonly string[]): string[] {
  const versions = new Set<string>();
  const reached = new Set(manifests.flatMap((file) => realPath(file) ?? []));
  for (const file of reached) {
    const { name, version, dependencies, peerDependencies } = readManifest(file) ?? {};
    versions.add(`${String(name)}@${String(version)}`);
    for (const needed of [dependencies, peerDependencies].filter(isRecord).flatMap(Object.keys)) {
      const manifest = realPath(manifestPlaces(needed, file).at(-1) as string);
      if (manifest !== null) reached.add(manifest);
    }
  }
  return [...versions].sort();
}

/** Plug'n'Play has no `node_modules` to read versions from, so its lock file stands for them all. */
function plugAndPlayLocks(from: string): string[] {
  const locks = process.versions.pnp
    ? installRecords(from).filter((one) => one.endsWith('yarn.lock') && isFile(one))
    : [];
  return locks.map((lock) => `yarn.lock@${digest(fs.readFileSync(lock, 'utf8'))}`);
}

/** `folder` is that of the file that names the plugin, and `root` the project's. `inputs` collects what a change may come from. */
export function findPlugin(
  prefix: string,
  specifier: string,
  { folder, base: root, inputs }: { readonly folder: string; readonly base: string; readonly inputs: Set<string> },
): PluginSource {
  const place = below('plugins', prefix);
  if ((RULE_PREFIXES as readonly string[]).includes(prefix))
    throw new UsageError(
      `${place}: fastreact has the ${prefix}/ rules built in. Remove the plugin, or give it another name.`,
    );
  const from = path.join(realPath(folder) ?? folder, 'fastreact.config.json');
  const others = new Set<string>();
  const file = resolvePlugin(specifier, from, others);
  const sources = file === null ? [] : [...pluginFiles(file, realPath(root) ?? root, others)];
  for (const one of [...others, ...sources.map(([name]) => name)]) inputs.add(one);
  if (file === null) {
    const isPath = specifier.startsWith('.') || path.isAbsolute(specifier);
    const problem = isPath ? 'There is no such file.' : 'Install it, or start the path of a file with "./".';
    throw new UsageError(`${place}: Cannot find "${specifier}". ${problem}`);
  }
  const code = digest(sources.map(([name, text]) => [path.relative(file, name), text]));
  // A workspace's package counts by its files, and its development tools not at all.
  const manifests = [...others].filter(
    (one) => path.basename(one) === 'package.json' && isInPackage(realPath(one) ?? ''),
  );
  const packages = [...versionsBehind(manifests), ...plugAndPlayLocks(from)];
  // A patch leaves the version as it is.
  if (isInPackage(file)) packages.push(`the code of ${specifier}@${code}`);
  return { file, specifier, root, code, packages };
}
