import fs from 'node:fs';
import test from 'ava';
import { lintFiles } from '#src/index.js';
import { project } from '../../support/project.js';

const ANY_COMPONENT = ['error', { allowHookless: false }];
const config = {
  extends: ['recommended'],
  rules: {
    'fastreact/no-direct-component-call': ANY_COMPONENT,
    'fastreact/no-component-as-render-prop': ANY_COMPONENT,
    'fastreact/no-leaked-conditional-rendering': ['error', { allowSeldomZero: false }],
    'fastreact/no-invalid-dom-nesting': 'off',
  },
};

/** The first quoted name of each finding in the file. */
async function found({ root }, file = 'src/app.tsx') {
  const [{ messages }] = await lintFiles(file, { cwd: root, config });
  return messages.map(({ message }) => message.split('`')[1] ?? message);
}

const COUNT = 'export type Count = number;';
const using = (specifier) =>
  `import type { Count } from '${specifier}'; export const A = ({ n }: { n: Count }) => <p>{n && <b />}</p>;`;

function resolves(title, specifier, files) {
  test(title, async (t) => {
    t.deepEqual(await found(project(t, { 'src/app.tsx': using(specifier), ...files })), ['n']);
  });
}

const options = (compilerOptions) => ({ compilerOptions });

resolves('resolves a name that ends in .js', './count.js', { 'src/count.ts': COUNT });
resolves('resolves paths', '@/count', {
  'tsconfig.json': options({ paths: { '@/*': ['./lib/*'] } }),
  'lib/count.ts': COUNT,
});
resolves('resolves baseUrl in jsconfig.json', 'count', {
  'jsconfig.json': options({ baseUrl: 'lib' }),
  'lib/count/index.d.ts': COUNT,
});
resolves('resolves the paths of a referenced configuration', '~/count', {
  'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'tsconfig.app.json': { ...options({ paths: { '~/*': ['./src/*'] } }), include: ['src'] },
  'src/count.ts': COUNT,
});
resolves('resolves beside a broken tsconfig.json', './count', {
  'tsconfig.json': '{ "compilerOptions": [',
  'src/count.ts': COUNT,
});
resolves('resolves the exports of a package', 'kit/count', {
  'node_modules/kit/package.json': { exports: { './count': { types: './t/c.d.ts', default: './c.js' } } },
  'node_modules/kit/t/c.d.ts': 'type Count = number;',
});
resolves('resolves a package of types', 'kit', {
  'node_modules/kit/index.js': '',
  'node_modules/@types/kit/index.d.ts': 'export = Kit; declare namespace Kit { type Count = number }',
});
resolves('follows barrels, renames and cycles', './all', {
  'src/all/index.ts': "export * from './a'; export * from 'missing'; export * from './b';",
  'src/all/a.ts': "export * from './index';",
  'src/all/b.ts': "import * as c from './c'; export { default as Other } from './a'; export type Count = c.deep.Size;",
  'src/all/c.ts': "export * as deep from './d';",
  'src/all/d.ts': "type Own = import('./e').default['n']; export type { Own as Size };",
  'src/all/e.ts': 'export default interface E { n: number }',
});

test('resolves a workspace through its link', async (t) => {
  const folder = project(t, {
    'src/app.tsx': using('kit'),
    'packages/kit/package.json': { name: 'kit', exports: './main.ts' },
    'packages/kit/main.ts': COUNT,
  });
  fs.mkdirSync(folder.path('node_modules'));
  fs.symlinkSync(folder.path('packages/kit'), folder.path('node_modules/kit'), 'junction');
  t.deepEqual(await found(folder), ['n']);
});

test('is silent on a name that leads in a circle, or into a file that does not parse', async (t) => {
  const folder = project(t, {
    'src/app.tsx': using('./a'),
    'src/a.ts': "export { Count } from './b';",
    'src/b.ts': "import { Count } from './a'; export { Count };",
  });
  t.deepEqual(await found(folder), []);
  folder.write({ 'src/b.ts': 'export type Count = number; }' });
  t.deepEqual(await found(folder), []);
});

test('follows values: hooks, contexts and enums', async (t) => {
  const folder = project(t, {
    'src/app.tsx': `import useCart, { Size, Step } from './cart';
      export function A({ step }: { step: Step }) {
        const { count, open } = useCart(), width = React.useContext(Size);
        return <p>{count && open && width && step && <b />}</p>;
      }`,
    'src/cart.ts': `import { createContext, useState } from 'react';
      export const Size = createContext(1); export enum Step { First }
      export default function () { const [count] = useState(0); return { count, open: count > 0 }; }`,
  });
  t.deepEqual(await found(folder), ['count', 'width', 'step']);
});

test('finds components that are called', async (t) => {
  const folder = project(t, {
    'src/app.tsx': `import Row, { Menu, Slug } from './kit'; import * as kit from './kit'; import { Chip, Tag, Color } from 'ui';
      const Old = require('./old'), { Older } = require('./older');
      export const A = () => <p>{[Row(), Menu.Item(), kit.Menu(), Slug(a), Chip(), Tag(), Color(a), Old(), Older()].length}</p>;`,
    'src/kit.tsx': `import { memo } from 'react'; const Row = () => <li />; export default memo(Row);
      export const Menu = Object.assign(Row, { Item: Row }), Slug = (a) => a.trim();`,
    'src/old.js': 'module.exports = function Old() { return <p />; };',
    'src/older.js': 'const Older = () => <p />; module.exports = { Older };',
    'node_modules/ui/index.d.ts':
      'export const Chip: React.FC; export function Tag(props?: {}): JSX.Element; export function Color(a: unknown): Element;',
  });
  t.deepEqual(await found(folder), ['Row', 'Menu.Item', 'kit.Menu', 'Chip', 'Tag', 'Old', 'Older']);
});

test('reads what an imported receiver does with a prop', async (t) => {
  const folder = project(t, {
    'src/app.tsx': `import { Calls, Mounts } from './kit'; import { Typed, Plain } from 'ui'; import { A, B, C, D } from './items';
      export const App = () => <p><Calls top={A} /><Mounts render={B} /><Typed render={C} /><Plain render={D} /></p>;`,
    'src/items.tsx': 'export const A = () => <a />, B = A, C = A, D = A;',
    'src/kit.tsx':
      "import Inner from './inner'; export const Calls = (props) => <Inner {...props} />, Mounts = ({ render: R }) => <R />;",
    'src/inner.tsx': 'export default function Inner({ top }) { return <p>{top()}</p>; }',
    'node_modules/ui/index.d.ts': `import * as React from 'react';
      export class Typed extends React.Component<{ render: React.ElementType }> {}
      export const Plain: React.FC<{ render: () => React.ReactNode }>;`,
  });
  t.deepEqual(await found(folder), ['A', 'D']);
});

test('a cached result follows the files that it was drawn from, also for a second importer', async (t) => {
  const folder = project(t, {
    'package.json': {},
    'src/a.tsx': using('./all'),
    'src/b.tsx': using('./all'),
    'src/all.ts': "export * from './count';",
  });
  const counts = async () => (await lintFiles('src/*.tsx', { cwd: folder.root })).map(({ errorCount }) => errorCount);
  t.deepEqual(await counts(), [0, 0]);
  folder.write({ 'src/count.ts': COUNT });
  t.deepEqual(await counts(), [1, 1]);
  folder.write({ 'src/count.ts': 'export type Count = 1 | 2;' });
  t.deepEqual(await counts(), [0, 0]);
});
