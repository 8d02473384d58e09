// Writes `dist/`. The path of `fastreact lint` is built for start-up time, and all else as plain ES modules.
import fs from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { bundledNotices } from './bundled-notices.js';
import { LibrariesApart } from './libraries-apart.js';
import { RuleParts, type RuleFiles } from './rule-parts.js';
import { buildInParts, mainInOnePart } from './split-bundle.js';

type Manifest = Record<string, Record<string, string>>;

const readManifest = (file: string): Manifest => JSON.parse(fs.readFileSync(file, 'utf8')) as Manifest;
const manifest = readManifest('package.json');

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
  transform: 'src/transform.ts',
  register: 'src/integrations/register/register.ts',
  'register-hooks': 'src/integrations/register/hooks.ts',
};

/** esbuild would copy a built-in module's exports once for each file that imports it as a whole. */
const builtinsOnce: Plugin = {
  name: 'builtins-once',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(fs|module|path)$/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => {
      const names = Object.keys(process.getBuiltinModule(path) ?? {});
      const named = names.map((name) => `export const ${name} = /* @__PURE__ */ Reflect.get(builtin, '${name}');`);
      return {
        contents: `const builtin = process.getBuiltinModule('${path}'); export default builtin; ${named.join('')}`,
      };
    });
  },
};

/** The source of each `dist/<name>.cjs`. CommonJS loads faster, and can be loaded in the middle of a call. */
const COMMON_JS_ENTRY_POINTS: Readonly<Record<string, string>> = {
  cli: 'src/cli/bin.ts',
  plugins: 'src/plugins/host.ts',
  worker: 'src/engine/run/threads/worker.ts',
  'core-child': 'src/engine/run/core-process/child.ts',
  'core-relay': 'src/engine/run/core-process/relay.ts',
};

const LINT = 'src/cli/lint-main.ts';
const LINTER = 'src/engine/run/threads/disk-linter.ts';

/** `src/runtime/swc-core.ts` says why these are our own dependencies. */
function checkSwcBinaries(): void {
  const { optionalDependencies } = readManifest('node_modules/@swc/core/package.json');
  for (const [name, version] of Object.entries(optionalDependencies ?? {})) {
    if (manifest.optionalDependencies?.[name] !== version)
      throw new Error(`@swc/core needs "${name}": "${version}" in the optionalDependencies of package.json.`);
  }
}

export async function bundle(
  define: Record<string, string>,
  rules: RuleFiles,
  presetsWith: (rule: string) => string[],
): Promise<void> {
  checkSwcBinaries();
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
  const commonJs = { ...forNode, format: 'cjs', outExtension: { '.js': '.cjs' } } as const satisfies BuildOptions;
  const libraries = new LibrariesApart();
  const ruleParts = new RuleParts(LINTER, rules, presetsWith);
  const forCommand = (...plugins: Plugin[]): typeof commonJs & BuildOptions => ({
    ...commonJs,
    define: withFilename,
    plugins: [...plugins, builtinsOnce, libraries.plugin(forNode.external)],
    // Constants take the place of their names. Functions keep theirs, for stack traces.
    minifySyntax: true,
  });
  const results = await Promise.all([
    build({ ...forNode, entryPoints: ENTRY_POINTS, format: 'esm', splitting: true }),
    build({ ...forCommand(), entryPoints: COMMON_JS_ENTRY_POINTS }),
    buildInParts('lint', { ...forCommand(mainInOnePart(LINT)), entryPoints: { lint: LINT } }),
    buildInParts('linter', {
      ...forCommand(ruleParts.plugin()),
      entryPoints: { linter: LINTER, ...ruleParts.entryPoints },
    }),
    build({
      ...commonJs,
      entryPoints: { 'swc-core': '@swc/core' },
      external: ['@swc/core-*', '@swc/wasm', './swc.*'],
    }),
  ]);
  results.push(await build({ ...commonJs, entryPoints: libraries.entryPoints }));
  await build({
    entryPoints: ['src/integrations/vite/overlay.ts'],
    outfile: 'dist/vite-overlay.js',
    bundle: true,
    format: 'esm',
  });
  fs.copyFileSync('crates-bindings/parser.wasm', 'dist/parser.wasm');
  fs.writeFileSync('dist/NOTICES.md', bundledNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))));
}
