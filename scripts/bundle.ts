import fs from 'node:fs';
import { build } from 'esbuild';
import { startupChunk } from './startup-chunk.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8')) as Record<string, Record<string, string>>;

/** The source of each `dist/<name>.js`. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  index: 'src/index.ts',
  eslint: 'src/integrations/eslint/index.ts',
  cli: 'src/cli/main.ts',
  vite: 'src/integrations/vite.ts',
  webpack: 'src/integrations/webpack.ts',
  'lint-thread': 'src/integrations/bundlers/thread-main.ts',
  worker: 'src/engine/worker.ts',
  'config-hooks': 'src/config/module-hooks.ts',
  'migrate-hooks': 'src/config/migrate/import-hooks.ts',
  'core-child': 'src/engine/core-process/child.ts',
  'core-relay': 'src/engine/core-process/relay.ts',
  transform: 'src/transform.ts',
  register: 'src/integrations/register/register.ts',
  'register-hooks': 'src/integrations/register/hooks.ts',
};

export async function bundle(define: Record<string, string>): Promise<void> {
  fs.rmSync('dist', { recursive: true, force: true });
  await build({
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    define,
    mainFields: ['module', 'main'],
    bundle: true,
    splitting: true,
    plugins: [startupChunk('src/cli/lint.ts')],
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  });
  await build({
    entryPoints: ['src/integrations/vite/overlay.ts'],
    outfile: 'dist/vite-overlay.js',
    bundle: true,
    format: 'esm',
  });
  fs.copyFileSync('crates-bindings/parser.wasm', 'dist/parser.wasm');
}
