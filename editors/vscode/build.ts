// Writes the extension as a `.vsix`: to the path that is given, or else to `editors/vscode/fastreact.vsix`.
// That is a zip file in the Open Packaging Conventions. @vscode/vsce writes the same, but needs Node 22.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { strToU8, zipSync } from 'fflate';
import { bundledNotices } from '../../scripts/bundled-notices.js';
import manifest from './package.json' with { type: 'json' };

const FOLDER = import.meta.dirname;
const read = (file: string): string => fs.readFileSync(path.join(FOLDER, file), 'utf8');
const escaped = (text: string): string => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${escaped(manifest.displayName)}</DisplayName>
    <Description xml:space="preserve">${escaped(manifest.description)}</Description>
    <Categories>${manifest.categories.join()}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escaped(manifest.engines.vscode)}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${manifest.extensionKind.join()}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const { outputFiles, metafile } = await build({
  entryPoints: [path.join(FOLDER, 'src/extension.ts')],
  bundle: true,
  external: ['vscode'],
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  write: false,
  metafile: true,
});

const files = {
  '[Content_Types].xml': CONTENT_TYPES,
  'extension.vsixmanifest': VSIX_MANIFEST,
  // `type` is there for the compiler. The bundle is CommonJS.
  'extension/package.json': JSON.stringify({ ...manifest, type: undefined }, null, 2),
  'extension/extension.cjs': outputFiles.map(({ text }) => text).join(''),
  'extension/schema.json': read('../../dist/schema.json'),
  'extension/README.md': read('README.md'),
  'extension/LICENSE.txt': read('../../LICENSE'),
  'extension/THIRD-PARTY-NOTICES.md': bundledNotices(Object.keys(metafile.inputs)),
};

const output = process.argv[2] ?? path.join(FOLDER, 'fastreact.vsix');
fs.writeFileSync(
  output,
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
);
console.log(`Wrote ${path.relative('.', output)}.`);
