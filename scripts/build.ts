// Generates the derived sources, then writes `build/` (one module per source file, which the tests import) and `dist/`.
import fs from 'node:fs';
import { build } from 'esbuild';
import { buildConstants } from './build-constants.js';
import { bundle } from './bundle.js';
import { generateAccessibilityTables } from './generate/accessibility-tables.js';
import { filesOfRules, generateRuleIndex, generateRuleManifest, loadRules } from './generate/rules.js';
import { generateSyntax } from './generate/syntax.js';

const define = buildConstants();

const transpile = (pattern: string): Promise<unknown> =>
  build({
    entryPoints: [pattern],
    outdir: 'build',
    outbase: 'src',
    format: 'esm',
    target: 'node20',
    define,
  });

generateSyntax();
generateAccessibilityTables();
generateRuleIndex();
fs.rmSync('build', { recursive: true, force: true });
await transpile('src/**/*.ts');
const rules = await loadRules();
generateRuleManifest(rules);
await transpile('src/rules/manifest.generated.ts');

// These read the presets, and so can load only once the manifest is there.
const { generateConfigTypes } = await import('./generate/config-types.js');
const { jsonSchema } = await import('./generate/json-schema.js');
const { presetsWith } = await import('../src/config/presets.js');
await bundle(define, await filesOfRules(), presetsWith);
generateConfigTypes(rules);
fs.writeFileSync('dist/schema.json', JSON.stringify(jsonSchema(rules)));
