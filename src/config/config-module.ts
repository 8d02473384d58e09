// Runs a configuration or a plugin that is written in JavaScript or TypeScript.
import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { distFile } from '../runtime/package-files.js';
import { registerHooks } from '../runtime/sync-hooks.js';
import { decodeText } from '../syntax/encoding.js';
import { nearestFile } from './folders.js';
import { readManifest } from './json-file.js';
import * as hooks from './module-hooks.js';
import { moduleSources, type ModuleSources } from './module-sources.js';
import { stampAt } from './package-stamps.js';

let hooked = false;
/**
 * By file, the sources that were last run, and their URL unless they failed. A module can be evaluated only once per
 * URL, and is never freed, so a new URL needs new content.
 */
const loaded = new Map<string, { readonly sources: string; readonly url?: string }>();

function hookImports(): void {
  if (hooked) return;
  hooked = true;
  if (registerHooks) registerHooks({ resolve: hooks.resolve, load: hooks.load });
  else module.register(distFile('config-hooks.js'));
}

/** The text that each imported file first had. Node runs it again only under the new URL that the hooks give it. */
const firstTexts = new Map<string, string | null>();

function importsChanged(files: ModuleSources): boolean {
  const imported = [...files].slice(1);
  for (const [file, text] of imported) if (!firstTexts.has(file)) firstTexts.set(file, text);
  return imported.some(([file, text]) => firstTexts.get(file) !== text);
}

const everRequired = new Set<string>();

/**
 * What has been required before is required again here. Left to `import`, a `module.exports = require(…)` would get
 * the empty module that Node makes while it looks for the names of exports.
 */
function renewCommonJs(files: ModuleSources, require: NodeJS.Require): void {
  for (const file of files.keys()) {
    for (const { filename } of require.cache[file]?.children ?? []) everRequired.add(filename);
    Reflect.deleteProperty(require.cache, file);
  }
  for (const [file, text] of files) if (text !== null && everRequired.has(file)) require(file);
}

/** The stamp that each file of an installed package first had. */
const firstStamps = new Map<string, string | null>();
/** Once a package has changed, this thread's view of them all is in doubt. */
let packagesChanged = false;
/** By file, what its last run in another thread gave. */
const copies = new Map<string, { readonly inputs: string; readonly value: unknown }>();

async function importAfresh(file: string, inputs: string): Promise<unknown> {
  const earlier = copies.get(file);
  if (earlier?.inputs === inputs) return earlier.value;
  const value = await (await import('./config-thread.js')).importInThread(`${pathToFileURL(file).href}${hooks.MARK}0`);
  copies.set(file, { inputs, value });
  return value;
}

/** The module's default export. `inputs` collects the files that it imports. */
export async function importConfig(file: string, inputs: Set<string>): Promise<unknown> {
  const installed = new Set<string>();
  const files = moduleSources(file, installed);
  for (const one of [...files.keys(), ...installed]) inputs.add(one);
  const stamps = Array.from(installed, (one) => [one, stampAt(one)] as const);
  for (const [one, stamp] of stamps) {
    if (!firstStamps.has(one)) firstStamps.set(one, stamp);
    packagesChanged ||= firstStamps.get(one) !== stamp;
  }
  const value = await (packagesChanged
    ? importAfresh(file, JSON.stringify([...files, stamps]))
    : importOwnModule(file, files).then((exported) => exported.default));
  if (value === undefined) throw new Error('it has no default export');
  return value;
}

/** The exports of a module of the project, which is run again where any of its `files` has changed. */
export async function importOwnModule(file: string, files: ModuleSources): Promise<{ default?: unknown }> {
  const { text, charset } = decodeText(fs.readFileSync(file));
  const sources = JSON.stringify([...files]);
  const earlier = loaded.get(file);
  let url = earlier?.sources === sources ? earlier.url : undefined;
  // Node 20 runs hooks in a thread of their own, which takes longer to start than a small run takes.
  if (
    /ts$/i.test(file) ||
    charset !== 'utf-8' ||
    (file.endsWith('.js') && hooks.hasExport(text) && !inModulePackage(file)) ||
    importsChanged(files)
  ) {
    hookImports();
  }
  if (url === undefined) {
    // A count would not do: the bundle that loads plugins has a copy of this module.
    url = `${pathToFileURL(file).href}${hooks.MARK}${process.hrtime.bigint()}`;
    loaded.set(file, { sources });
    renewCommonJs(files, module.createRequire(file));
  }
  const exported = (await import(url)) as { default?: unknown };
  loaded.set(file, { sources, url });
  return exported;
}

/** Elsewhere Node warns of `export` in a `.js` file. */
function inModulePackage(file: string): boolean {
  const manifest = nearestFile(path.dirname(file), 'package.json');
  return manifest !== null && readManifest(manifest)?.type === 'module';
}
