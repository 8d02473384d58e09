import react from '@vitejs/plugin-react';
import test from 'ava';
import { build, createServer } from 'vite';
import fastreact from '#src/integrations/vite.js';
import { linkedProject } from '../support/linked.js';
import { execute } from '../support/project.js';
import { CART, reactCompiler } from '../support/react-tools.js';
import { viteExample } from '../support/vite.js';

const compiler = {
  name: 'compiler',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith('.jsx') ? reactCompiler(code) : null),
};
/** Only the transforms, without the plugins that lint. */
const transforms = (options) => fastreact(options).filter(({ name }) => /name-functions|expose-marked/.test(name));
const configOf = ({ root }, plugins) => ({ root, plugins, configFile: false, logLevel: 'silent', cacheDir: '.cache' });

async function served(folder, url, plugins) {
  const noOptimizer = {
    name: 'no-optimizer',
    configResolved: ({ environments }) => void (environments.client.optimizeDeps.include = []),
  };
  const server = await createServer({
    ...configOf(folder, [plugins, noOptimizer]),
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    return (await server.transformRequest(url)).code;
  } finally {
    await server.close();
  }
}

const hintsIn = (code) => [...code.matchAll(/\(\{ "([^"]*\])": /g)].map(([, hint]) => hint);
const withoutHints = (code) => code.replace(/\(\{ "[^"]*\]": | \}\)\["[^"]*\]"\]/g, '');

test.serial('every function is named after Fast Refresh, whose output stays the same', async (t) => {
  const folder = linkedProject(t, ['react'], { 'cart.jsx': CART });
  const named = await served(folder, '/cart.jsx', [transforms({ nameFunctions: true }), react()]);
  t.deepEqual(hintsIn(named), [
    'useTotal[useReducer()]',
    'useTotal[items.map()]',
    'useTotal[useMemo()]',
    'useTotal[useMemo()][items.reduce()]',
    'Cart[useState()]',
    'Cart[useState()][items.some()]',
    'Cart[items.find()]',
    'Cart[onSave]',
    'Cart[<form>.onClick]',
    'Row[onOpen]',
    'Row[useEffect()]',
    'Row[useEffect()][return]',
    'Row[<p>.onBlur]',
    'Row[cells.map()]',
  ]);
  t.regex(named, /\$RefreshSig\$\(\)/);
  t.is(withoutHints(named), await served(folder, '/cart.jsx', [react()]));
});

test.serial('the output of the React Compiler stays the same, and gets the hints of the source', async (t) => {
  const folder = linkedProject(t, ['react'], { 'cart.jsx': CART });
  const named = await served(folder, '/cart.jsx', [transforms({ nameFunctions: true }), compiler, react()]);
  t.regex(named, /t\d+ = \(\{ "Row\[onOpen\]": /);
  t.regex(named, /t\d+ = \(\{ "Row\[useEffect\(\)\]": /);
  t.is(withoutHints(named), await served(folder, '/cart.jsx', [compiler, react()]));
});

test.serial('plain JavaScript is named, and raw text and packages are not', async (t) => {
  const hook = 'export const useA = () => [].map(/* @t(a) */ () => 1);';
  const folder = linkedProject(t, [], { 'a.js': hook, 'node_modules/b/b.js': hook });
  const serve = (url) => served(folder, url, transforms({ nameFunctions: true, exposeMarked: true }));
  t.regex(await serve('/a.js'), /"useA\[map\(\)\]"[^]*export const a = /);
  t.notRegex(await serve('/a.js?raw'), /useA\[|const a /);
  t.notRegex(await serve('/node_modules/b/b.js'), /useA\[|const a /);
});

test.serial('a marker that cannot be exported fails the module, with its place', async (t) => {
  const folder = linkedProject(t, [], { 'a.ts': '\n(a: 1) => /* step x */ () => a;' });
  const error = await t.throwsAsync(served(folder, '/a.ts', transforms({ exposeMarked: { marker: /step (\w+)/ } })));
  t.regex(error.message, /`x` cannot be exported: it uses `a`/);
  t.like(error.loc, { line: 2, column: 29 });
});

test.serial('Vitest tests a marked function, and sees hints', async (t) => {
  const folder = linkedProject(t, ['vitest', 'react'], {
    'package.json': { type: 'module' },
    'vite.config.js': `import fastreact from 'fastreact/vite';
      export default { plugins: [fastreact({ exposeMarked: true, nameFunctions: true })] };`,
    'cart.tsx': `export const Cart = ({ nets }: { nets: number[] }) => (
      <b onClick={() => {}}>{nets.map(/* @t(gross) */ (net: number) => net * 2)}</b>);`,
    'cart.test.ts': `import { expect, test } from 'vitest';
      import { Cart, gross } from './cart';
      test('doubles', () => expect(gross(4)).toBe(8));
      test('names', () => expect(Cart({ nets: [] }).props.onClick.name).toBe('Cart[<b>.onClick]'));`,
  });
  const options = { cwd: folder.root, env: { NO_COLOR: '1' } };
  const { code, stdout, stderr } = await execute(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], options);
  t.is(code, 0, stdout + stderr);
  t.regex(stdout, /Tests +2 passed/);
});

test.serial('a build names nothing', async (t) => {
  const folder = linkedProject(t, [], { 'a.js': 'export const useA = (b) => b.map(() => 1);' });
  const [{ output }] = await build({
    ...configOf(folder, transforms({ nameFunctions: true })),
    build: { write: false, minify: false, lib: { entry: 'a.js', formats: ['es'] } },
  });
  t.regex(output[0].code, /b\.map\(\(\) => 1\)/);
});

test.serial("the example's tests pass", async (t) => {
  const options = { cwd: viteExample(t).root, env: { NO_COLOR: '1' } };
  const { stdout } = await execute(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], options);
  t.regex(stdout, /Tests +2 passed/);
});
