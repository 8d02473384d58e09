import test from 'ava';
import { linkedProject } from '../support/linked.js';
import { execute } from '../support/project.js';

const CART = `import { RATE, type Item } from './rate';
export function Cart({ items }: { items: Item[] }) {
  return <b>{items.map(/* @t(gross) */ (item: Item): number => item.net! * RATE)}</b>;
}
`;
const FILES = {
  'package.json': { type: 'module' },
  'src/cart.tsx': CART,
  'src/rate.ts': 'export interface Item { net: number }\nenum Rates { Full = 2 }\nexport const RATE = Rates.Full;',
};

function node(t, files, entry, env) {
  const folder = linkedProject(t, ['react', 'react-dom'], { ...FILES, ...files });
  return execute(process.execPath, ['--import', 'fastreact/register', entry], { cwd: folder.root, env });
}

const prints = test.macro(async (t, files, expected, env) => {
  t.like(await node(t, files, Object.keys(files)[0], env), { stdout: `${expected}\n`, stderr: '' });
});

test(
  'Node runs TypeScript and JSX, and imports a marked function',
  prints,
  {
    'main.js': `import { renderToString } from 'react-dom/server';
      import { Cart, gross } from './src/cart.js';
      console.log(gross({ net: 4 }), renderToString(<Cart items={[{ net: 1 }]} />));`,
  },
  '8 <b>2</b>',
);

test(
  "imports follow tsconfig's paths and folders, and the code its decorators and JSX settings",
  prints,
  {
    'src/main.tsx': `import { a } from '@/lib';
      const h = (tag: string) => tag;
      const show = (_: object, key: string) => console.log(a, key, <i />);
      class A { @show method() {} }`,
    'src/lib/index.ts': 'export const a: number = 1;',
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': {
      include: ['src'],
      compilerOptions: { paths: { '@/*': ['./src/*'] }, experimentalDecorators: true, jsx: 'react', jsxFactory: 'h' },
    },
  },
  '1 method i',
);

test(
  'CommonJS can require, and be imported',
  prints,
  {
    'main.cjs': `import('./c.cjs').then((c) => console.log(require('./a').a(), require('./b.cts').b(), c.c(), require('./d.cjs').d()));`,
    'a.ts': 'export default [/* @t(a) */ (): number => 1];',
    'b.cts': 'export default [/* @t(b) */ (): number => 2];',
    'c.cjs': 'module.exports = { all: [/* @t(c) */ () => 3] };',
    'd.cjs': 'module.exports = { all: [/* @t(d) */ () => 4] };',
  },
  '1 2 3 4',
);

test(
  'FASTREACT_MARKER changes the marker',
  prints,
  { 'main.js': "import { a } from './a.js'; console.log(a());", 'a.js': '[].map(/* step a */ () => 1);' },
  '1',
  { FASTREACT_MARKER: 'step (\\w+)' },
);

test(
  'compiled CommonJS can require modules that import others',
  prints,
  {
    'main.ts': `import type { Item } from './src/rate';
    console.log(require('./src/cart.js').gross({ net: 2 } as Item));`,
  },
  '4',
);

test(
  'a top-level await makes a module',
  prints,
  { 'main.ts': 'console.log(await Promise.resolve<number>(1));', 'package.json': {} },
  '1',
);

test('a stack trace points into required code too', async (t) => {
  const { stderr } = await node(
    t,
    { 'main.cts': "const { gross } = require('./src/cart');\n\ngross(null);" },
    'main.cts',
  );
  t.regex(stderr, /src.cart\.tsx:3:69\)\n.*main\.cts:3:1\)/);
});

test('a stack trace points into the inline function', async (t) => {
  const { stderr } = await node(t, { 'main.ts': "import { gross } from './src/cart';\n\ngross(null);" }, 'main.ts');
  t.regex(stderr, /src.cart\.tsx:3:69\)\n.*main\.ts:3:1\)/);
});

test('a marker that cannot be exported, a syntax error and a missing file are named', async (t) => {
  const fails = async (source) => (await node(t, { 'main.ts': source }, 'main.ts')).stderr;
  t.regex(await fails('(a: 1) => /* @t(x) */ () => a;'), /main\.ts:1:29: `x` cannot be exported: it uses `a`/);
  t.regex(await fails('let a: = 1;'), /main\.ts:1:8: Parsing error/);
  t.regex(await fails("import './gone';"), /Cannot find module .*gone/);
});

test('ava tests a marked function', async (t) => {
  const folder = linkedProject(t, ['ava', 'react'], {
    ...FILES,
    'ava.config.js': `export default {
      extensions: { js: true, ts: 'module', tsx: 'module' },
      nodeArguments: ['--import=fastreact/register'],
    };`,
    'test/cart.ts': `import test from 'ava';
      import { gross } from '../src/cart.js';
      test('doubles', (t) => t.is(gross({ net: 4 }), 8 as number));`,
  });
  const { code, stdout } = await execute(process.execPath, ['node_modules/ava/entrypoints/cli.mjs'], {
    cwd: folder.root,
  });
  t.is(code, 0, stdout);
  t.regex(stdout, /1 test passed/);
});
