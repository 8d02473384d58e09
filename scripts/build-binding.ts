// Rebuilds crates-bindings/parser.wasm. It needs Rust with the target wasm32-unknown-unknown.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bindingHash, CRATE, HASH_FILE, WASM_FILE } from './binding-sources.js';
import { generateSyntax } from './generate/syntax.js';
import { copyWithLessInlining, PARSER_CRATE } from './less-inlining.js';

const TARGET = 'wasm32-unknown-unknown';
const COPIES = path.resolve(CRATE, 'target/crates');

function cargo(...args: string[]): string {
  try {
    return execFileSync('cargo', args, { cwd: CRATE, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });
  } catch {
    console.error(`cargo ${args[0]} failed. It needs Rust 1.95 or later, and \`rustup target add ${TARGET}\`.`);
    process.exit(1);
  }
}

/** Panic messages name their source files, and those must not depend on the machine. */
function pathRemappings(): string[] {
  const registries = path.join(process.env.CARGO_HOME ?? path.join(os.homedir(), '.cargo'), 'registry', 'src');
  const folders = [...fs.readdirSync(registries).map((name) => path.join(registries, name)), COPIES];
  return folders.map((folder) => `--remap-path-prefix=${folder}=crates`);
}

function folderOf(crate: string): string {
  const { packages } = JSON.parse(cargo('metadata', '--locked', '--format-version', '1')) as {
    packages: { name: string; manifest_path: string }[];
  };
  const found = packages.find(({ name }) => name === crate);
  if (!found) throw new Error(`The binding does not depend on ${crate}.`);
  return path.dirname(found.manifest_path);
}

generateSyntax();
cargo('fetch', '--locked');
const parser = path.join(COPIES, PARSER_CRATE);
copyWithLessInlining(folderOf(PARSER_CRATE), parser);
const settings = [
  `paths=${JSON.stringify([parser])}`,
  `target.${TARGET}.rustflags=${JSON.stringify(pathRemappings())}`,
];
cargo('build', '--release', '--locked', '--target-dir', 'target', ...settings.flatMap((one) => ['--config', one]));
fs.writeFileSync(WASM_FILE, fs.readFileSync(`${CRATE}/target/${TARGET}/release/fastreact_parser.wasm`));
fs.writeFileSync(HASH_FILE, `${bindingHash()}\n`);
console.log(`${WASM_FILE}: ${fs.statSync(WASM_FILE).size} bytes`);
