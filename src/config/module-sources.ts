// Which files a configuration module is made of. Node does not tell, so the imports are read from the text.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInPackage } from '../analysis/file/installed.js';
import { readManifest, readTextFile } from './json-file.js';
import { candidatesFor, mayBeOwn } from './module-hooks.js';
import { installRecords, manifestPlaces } from './package-stamps.js';

/** By real path, the module itself first. The text is null for a file that is asked for and is not there. */
export type ModuleSources = ReadonlyMap<string, string | null>;

/** `new URL('./a.json', import.meta.url)` is how a module names a file that it reads. */
const IMPORT = /\b(?:from|import|(?:import|require|URL)\s*\()\s*(['"`])([^'"`\n]+)\1/g;

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}

function packageFile(specifier: string, from: string): string | null {
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof import('oxc-resolver');
  const resolver = new ResolverFactory({ conditionNames: ['node', 'import', 'require'] });
  return resolver.sync(path.dirname(from), specifier).path ?? null;
}

/** The files that a package names as its entries. A workspace's package lacks them until it is built. */
function entriesIn(manifest: string): string[] {
  const { main, exports } = readManifest(manifest) ?? {};
  const named = JSON.stringify([main, exports]).match(/[^"*]+\.[cm]?js(?:on)?(?=")/g) ?? [];
  return named.map((name) => path.resolve(fs.realpathSync(path.dirname(manifest)), name));
}

/** The project's own files behind the import of a package. What tells of an install is added to `installed`. */
function filesOfPackage(specifier: string, from: string, installed: Set<string>): string[] {
  if (!mayBeOwn(specifier)) return [];
  const file = attempt(() => packageFile(specifier, from));
  const manifests = manifestPlaces(specifier, from);
  const entries = file === null ? entriesIn(manifests.at(-1) as string) : [file];
  for (const one of [...manifests, ...entries.filter(isInPackage)]) installed.add(one);
  return entries.filter((one) => !isInPackage(one));
}

/** The project's own files that an import may lead to, whether or not they are there. */
export function filesNamedBy(specifier: string, from: string, installed: Set<string>): string[] {
  if (!specifier.startsWith('.') && !path.isAbsolute(specifier)) return filesOfPackage(specifier, from, installed);
  const named = attempt(() => candidatesFor(new URL(specifier, pathToFileURL(from))).map((url) => fileURLToPath(url)));
  return [...(named ?? []), ...[attempt(() => createRequire(from).resolve(specifier)) ?? []].flat()];
}

/**
 * The module, and the project's own files that it imports, at any depth. Of the packages that they import, `installed`
 * is given some files, of which an upgrade changes at least one.
 */
export function moduleSources(entry: string, installed: Set<string>): ModuleSources {
  const sources = new Map<string, string | null>();
  const pending = [entry];
  for (const named of pending) {
    const file = fs.existsSync(named) ? fs.realpathSync(named) : named;
    if (sources.has(file)) continue;
    const text = fs.existsSync(file) ? attempt(() => readTextFile(file)) : null;
    sources.set(file, text);
    if (text === null || !/\.[cm]?[jt]sx?$/i.test(file)) continue;
    for (const [, , specifier = ''] of text.matchAll(IMPORT)) pending.push(...filesNamedBy(specifier, file, installed));
  }
  if (installed.size > 0) for (const file of installRecords(entry)) installed.add(file);
  return sources;
}
