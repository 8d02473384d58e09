// Writes one declaration file for each entry of `exports`, with just the types that the entry's exports reach.
// It needs the compiler, so `npm run build` leaves it to `npm run prepare`.
import fs from 'node:fs';
import path from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { format } from 'prettier';
import ts from 'typescript';
import { ENTRY_POINTS } from './bundle.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8')) as Record<string, Record<string, unknown>>;
const installedWithUs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** The syntax tree and the rule interface, which must stay free to change. */
const INTERNAL = /^(?:declare|export)[\w ]* (?:class|interface|type) (Tree|NodeBase|SourceFile|Option|Rule)\b/m;

function sourceOf(declarations: string): string {
  const source = ENTRY_POINTS[path.basename(declarations).replace(/\.d\.[cm]?ts$/, '')];
  if (!source) throw new Error(`No entry point of the bundle matches ${declarations}.`);
  return source;
}

function check(file: string, text: string): void {
  const internal = INTERNAL.exec(text)?.[1];
  if (internal) throw new Error(`${file} would expose the internal type ${internal}.`);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    const isThere = installedWithUs.some((name) => `${fileName}/`.startsWith(`${name}/`));
    if (!isThere) throw new Error(`${file} would import "${fileName}", which is no dependency or peer.`);
  }
}

const files = Object.values(manifest.exports ?? {}).flatMap((entry) => (entry as { types?: string }).types ?? []);
const texts = generateDtsBundle(
  files.map((file) => ({ filePath: sourceOf(file), output: { noBanner: true, exportReferencedTypes: false } })),
  { preferredConfigPath: 'scripts/tsconfig.types.json' },
);
for (const [i, file] of files.entries()) {
  const text = await format(texts[i] as string, { parser: 'typescript', printWidth: 120, singleQuote: true });
  check(file, text);
  fs.writeFileSync(file, text);
}
