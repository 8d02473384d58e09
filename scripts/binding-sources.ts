// The fingerprint that ties the committed parser.wasm to the sources that it was built from.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const CRATE = 'crates-bindings';
export const WASM_FILE = `${CRATE}/parser.wasm`;
export const HASH_FILE = `${CRATE}/parser.wasm.sha256`;

/** Covers the sources, the build's settings and the built file. */
export function bindingHash(): string {
  const sources = fs
    .readdirSync(`${CRATE}/src`, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.rs'))
    .map((name) => `src/${name.replaceAll(path.sep, '/')}`);
  const hash = createHash('sha256');
  const settings = ['.cargo/config.toml', 'Cargo.lock', 'Cargo.toml', '../scripts/less-inlining.ts'];
  for (const name of [...sources.sort(), ...settings, 'parser.wasm']) {
    const content = fs.readFileSync(`${CRATE}/${name}`);
    hash.update(`${name}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}
