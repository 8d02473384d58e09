// Runs a configuration that is written in JavaScript or TypeScript.
import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { distFile } from '../package-files.js';
import { decodeText } from '../syntax/encoding.js';
import { nearestFile } from './folders.js';
import { readManifest } from './json-file.js';
import * as hooks from './module-hooks.js';

let hooked = false;
let loads = 0;
/** By file: a module can be evaluated only once per URL, and is never freed, so a new URL needs new content. */
const loaded = new Map<string, { readonly text: string; readonly url: string }>();

function registerHooks(): void {
  if (hooked) return;
  hooked = true;
  const { registerHooks: inThread } = module as { registerHooks?: (hooks: unknown) => void };
  if (inThread) inThread({ resolve: hooks.resolve, load: hooks.load });
  else module.register(distFile('config-hooks.js'));
}

/** The module's default export. */
export async function importConfig(file: string): Promise<unknown> {
  const { text, charset } = decodeText(fs.readFileSync(file));
  const earlier = loaded.get(file);
  // Node 20 runs hooks in a thread of their own, which takes longer to start than a small run takes.
  if (
    /ts$/i.test(file) ||
    charset !== 'utf-8' ||
    (file.endsWith('.js') && /^\s*export\s/m.test(text) && !inModulePackage(file))
  ) {
    registerHooks();
  }
  const url = earlier?.text === text ? earlier.url : `${pathToFileURL(file).href}${hooks.MARK}${loads++}`;
  if (url !== earlier?.url) Reflect.deleteProperty(module.createRequire(file).cache, fs.realpathSync(file));
  const exported = (await import(url)) as { default?: unknown };
  loaded.set(file, { text, url });
  if (exported.default === undefined) throw new Error('it has no default export');
  return exported.default;
}

/** Elsewhere Node warns of `export` in a `.js` file. */
function inModulePackage(file: string): boolean {
  const manifest = nearestFile(path.dirname(file), 'package.json');
  return manifest !== null && readManifest(manifest)?.type === 'module';
}
