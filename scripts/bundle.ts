// Writes `dist/`. The path of `fastreact lint` is built for start-up time, and all else as plain ES modules.
import fs from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { bundledNotices } from './bundled-notices.js';
import { streamline } from './streamline/plugin.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8')) as Record<string, Record<string, string>>;

/** The source of each ES module `dist/<name>.js`. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  index: 'src/index.ts',
  eslint: 'src/integrations/eslint/index.ts',
  commands: 'src/cli/main.ts',
  vite: 'src/integrations/vite.ts',
  webpack: 'src/integrations/webpack.ts',
  'lint-thread': 'src/integrations/bundlers/thread-main.ts',
  'config-hooks': 'src/config/module-hooks.ts',
  'migrate-hooks': 'src/migrate/import-hooks.ts',
  'core-child': 'src/engine/run/core-process/child.ts',
  'core-relay': 'src/engine/run/core-process/relay.ts',
  transform: 'src/transform.ts',
  register: 'src/integrations/register/register.ts',
  'register-hooks': 'src/integrations/register/hooks.ts',
};

/** esbuild would copy a built-in module's exports once for each file that imports it as a whole. */
const builtinsOnce: Plugin = {
  name: 'builtins-once',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(fs|path|vm)$/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `export default process.getBuiltinModule('${path}');`,
    }));
  },
};

const COMMON_JS: BuildOptions = {
  entryPoints: {
    cli: 'src/cli/bin.ts',
    worker: 'src/engine/run/threads/worker.ts',
    'import-url': 'src/runtime/import-url.ts',
  },
  outExtension: { '.js': '.cjs' },
  plugins: [builtinsOnce, streamline],
};

const importUrlApart: Plugin = {
  name: 'import-url-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/import-url\.js$/ }, () => ({ path: './import-url.cjs', external: true })),
};

/** `src/runtime/compiled-script.ts` runs these. */
const SCRIPTS: BuildOptions = {
  entryPoints: { lint: 'src/cli/lint-main.ts', linter: 'src/engine/run/threads/disk-linter.ts' },
  outExtension: { '.js': '.script.js' },
  banner: { js: '(function (module, require, __filename) {' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
  plugins: [builtinsOnce, importUrlApart, streamline],
  // Constants take the place of their names. Functions keep theirs, for stack traces.
  minifySyntax: true,
};

/** ASCII is quicker to read. esbuild escapes all else but in regular expressions and comments. */
function escapeToAscii(file: string): void {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escape));
}

export async function bundle(define: Record<string, string>): Promise<void> {
  fs.rmSync('dist', { recursive: true, force: true });
  const forNode = {
    outdir: 'dist',
    define,
    mainFields: ['module', 'main'],
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    legalComments: 'none',
    metafile: true,
  } as const satisfies BuildOptions;
  const withFilename = { ...define, 'import.meta.url': '__filename', 'import.meta.filename': '__filename' };
  const results = await Promise.all([
    build({ ...forNode, entryPoints: ENTRY_POINTS, format: 'esm', splitting: true, plugins: [streamline] }),
    ...[COMMON_JS, SCRIPTS].map((options) => build({ ...options, ...forNode, format: 'cjs', define: withFilename })),
  ]);
  for (const name of ['lint', 'linter']) escapeToAscii(`dist/${name}.script.js`);
  await build({
    entryPoints: ['src/integrations/vite/overlay.ts'],
    outfile: 'dist/vite-overlay.js',
    bundle: true,
    format: 'esm',
  });
  fs.copyFileSync('crates-bindings/parser.wasm', 'dist/parser.wasm');
  fs.writeFileSync('dist/NOTICES.md', bundledNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))));
}
