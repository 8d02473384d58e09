// Writes the declarations of each entry of `exports`. It needs the compiler, so `npm run build` leaves it to `build:package`.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS } from './bundle.js';
import { Declarations } from './declarations.js';
import { writeIfChanged } from './generate/write.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8')) as Record<string, Record<string, unknown>>;
const installedWithUs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** The syntax tree and the rule interface must stay free to change. */
const INTERNAL = /^src\/(?:rules\/|syntax\/(?!parser\.ts))/;

function sourceOf(types: string): string {
  const source = ENTRY_POINTS[path.basename(types, '.d.ts')];
  if (!source) throw new Error(`No entry point of the bundle matches ${types}.`);
  return source;
}

const entries = Object.values(manifest.exports ?? {}).flatMap((entry) => (entry as { types?: string }).types ?? []);
const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config as { compilerOptions: object };
const emitting = { ...compilerOptions, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const declarations = new Declarations(
  ts.createProgram(entries.map(sourceOf), ts.convertCompilerOptionsFromJson(emitting, '.').options),
);
for (const types of entries) declarations.keepExports(sourceOf(types));

for (const name of declarations.packages) {
  if (!installedWithUs.some((one) => `${name}/`.startsWith(`${one}/`)))
    throw new Error(`The published types would import "${name}", which is no dependency or peer.`);
}

const { texts } = declarations;
const below = (source: string, ending: string): string => source.replace(/^src\/(.*)\.ts$/, `types/$1${ending}`);
for (const [source, text] of texts) {
  if (INTERNAL.test(source)) throw new Error(`The published types would expose ${source}:\n${text}`);
  writeIfChanged(`dist/${below(source, '.d.ts')}`, text);
}
for (const types of entries) {
  const source = sourceOf(types);
  const hasDefault = /^export (?:default |\{ (?:\w+ as )?default \})/m.test(texts.get(source) ?? '');
  const exported = ['*', ...(hasDefault ? ['{ default }'] : [])];
  fs.writeFileSync(types, exported.map((what) => `export ${what} from './${below(source, '.js')}';\n`).join(''));
}
