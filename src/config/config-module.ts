// Runs a configuration that is written in JavaScript or TypeScript.
import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { distFile } from '../runtime/package-files.js';
import { decodeText } from '../syntax/encoding.js';
import { nearestFile } from './folders.js';
import { readManifest } from './json-file.js';
import * as hooks from './module-hooks.js';
import { moduleSources, type ModuleSources } from './module-sources.js';

let hooked = false;
let loads = 0;
/**
 * By file, the sources that were last run, and their URL unless they failed. A module can be evaluated only once per
 * URL, and is never freed, so a new URL needs new content.
 */
const loaded = new Map<string, { readonly sources: string; readonly url?: string }>();

function registerHooks(): void {
  if (hooked) return;
  hooked = true;
  const { registerHooks: inThread } = module as { registerHooks?: (hooks: unknown) => void };
  if (inThread) inThread({ resolve: hooks.resolve, load: hooks.load });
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

/** The module's default export. `inputs` collects the files that it imports. */
export async function importConfig(file: string, inputs: Set<string>): Promise<unknown> {
  const { text, charset } = decodeText(fs.readFileSync(file));
  const files = moduleSources(file);
  for (const one of files.keys()) inputs.add(one);
  const sources = JSON.stringify([...files]);
  const earlier = loaded.get(file);
  let url = earlier?.sources === sources ? earlier.url : undefined;
  // Node 20 runs hooks in a thread of their own, which takes longer to start than a small run takes.
  if (
    /ts$/i.test(file) ||
    charset !== 'utf-8' ||
    (file.endsWith('.js') && /^\s*export\s/m.test(text) && !inModulePackage(file)) ||
    importsChanged(files)
  ) {
    registerHooks();
  }
  if (url === undefined) {
    url = `${pathToFileURL(file).href}${hooks.MARK}${loads++}`;
    loaded.set(file, { sources });
    renewCommonJs(files, module.createRequire(file));
  }
  const exported = (await import(url)) as { default?: unknown };
  loaded.set(file, { sources, url });
  if (exported.default === undefined) throw new Error('it has no default export');
  return exported.default;
}

/** Elsewhere Node warns of `export` in a `.js` file. */
function inModulePackage(file: string): boolean {
  const manifest = nearestFile(path.dirname(file), 'package.json');
  return manifest !== null && readManifest(manifest)?.type === 'module';
}
