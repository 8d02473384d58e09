// Generates the derived sources, then writes `build/` (one module per source file, which the tests import) and `dist/`.
import fs from 'node:fs';
import { build } from 'esbuild';
import { buildConstants } from './build-constants.js';
import { bundle } from './bundle.js';
import { generateRuleIndex, generateRuleManifest, loadRules } from './generate/rules.js';
import { generateSyntax } from './generate/syntax.js';

const define = buildConstants();

const transpile = (pattern: string): Promise<unknown> =>
  build({ entryPoints: [pattern], outdir: 'build', outbase: 'src', format: 'esm', target: 'node20', define });

generateSyntax();
generateRuleIndex();
fs.rmSync('build', { recursive: true, force: true });
await transpile('src/**/*.ts');
generateRuleManifest(await loadRules());
await transpile('src/rules/manifest.generated.ts');
await bundle(define);
