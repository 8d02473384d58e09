// Rebuilds crates-bindings/parser.wasm. It needs Rust with the target wasm32-unknown-unknown.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bindingHash, CRATE, HASH_FILE, WASM_FILE } from './binding-sources.js';
import { generateSyntax } from './generate/syntax.js';

const TARGET = 'wasm32-unknown-unknown';

function cargo(...args: string[]): void {
  try {
    execFileSync('cargo', args, { cwd: CRATE, stdio: 'inherit' });
  } catch {
    console.error(`cargo ${args[0]} failed. It needs Rust 1.95 or later, and \`rustup target add ${TARGET}\`.`);
    process.exit(1);
  }
}

/** Panic messages name their source files, and those must not depend on the machine. */
function pathRemappings(): string[] {
  const registries = path.join(process.env.CARGO_HOME ?? path.join(os.homedir(), '.cargo'), 'registry', 'src');
  return fs.readdirSync(registries).map((name) => `--remap-path-prefix=${path.join(registries, name)}=crates`);
}

generateSyntax();
cargo('fetch', '--locked');
const rustflags = `target.${TARGET}.rustflags=${JSON.stringify(pathRemappings())}`;
cargo('build', '--release', '--locked', '--target-dir', 'target', '--config', rustflags);
fs.writeFileSync(WASM_FILE, fs.readFileSync(`${CRATE}/target/${TARGET}/release/fastreact_parser.wasm`));
fs.writeFileSync(HASH_FILE, `${bindingHash()}\n`);
console.log(`${WASM_FILE}: ${fs.statSync(WASM_FILE).size} bytes`);
