import fs from 'node:fs';
import test from 'ava';
import { lintFiles } from '#src/index.js';
import { project } from '../../support/project.js';
import { API, IMPORTS, PROPS } from '../../support/server-examples.js';

const NEXT = { dependencies: { next: '16.0.0', react: '19.2.0' } };
const HANDLER = 'export default () => <p onClick={() => {}} />;';
const COUNTER =
  "import { useState } from 'react';\nexport function Counter() {\n  const [n] = useState(0);\n  return <b>{n}</b>;\n}";

async function findings(folder, config = { extends: ['next'] }) {
  const results = await lintFiles('.', { cwd: folder.root, config, cache: false });
  return results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => [API, PROPS, IMPORTS].includes(ruleId))
      .map(({ line, ruleId }) => `${filePath.slice(folder.root.length + 1).replaceAll('\\', '/')}:${line} ${ruleId}`),
  );
}

test('only the route files of a Next.js application are certain to run on the server', async (t) => {
  const names = [
    'a/src/app/(shop)/loading.tsx',
    'b/app/page.jsx',
    'a/app/row.tsx',
    'a/app/error.tsx',
    'a/app/_old/page.tsx',
    'a/ui/app/page.tsx',
    'a/pages/page.tsx',
    'c/app/page.tsx',
  ];
  const folder = project(t, {
    'a/package.json': NEXT,
    'b/package.json': {},
    'b/next.config.ts': '',
    'c/package.json': { devDependencies: { vite: '8' } },
    ...Object.fromEntries(names.map((name) => [name, HANDLER])),
  });
  t.deepEqual(await findings(folder), [`${names[0]}:1 ${API}`, `${names[1]}:1 ${API}`]);
});

test('the preset `next` finds each fault through path aliases', async (t) => {
  const folder = project(t, {
    'package.json': NEXT,
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    'ui/counter.tsx': COUNTER,
    'ui/panel.tsx': "import { Counter } from './counter';\nexport const Panel = () => <aside><Counter /></aside>;",
    'ui/clock.tsx': `'use client';\n${COUNTER.replace('Counter', 'Clock')}`,
    'app/actions.ts':
      "'use server';\nimport { user } from '@/lib/session';\nexport async function save() { await user(); }",
    'app/page.tsx': `import { Clock } from '@/ui/clock';
      import { Panel } from '@/ui/panel';
      import { save } from './actions';
      export default () => <main>
        <Panel />
        <Clock onSave={save} since={new Date(0)} empty={<p>None</p>} />
        <Clock format={(row) => row.name} />
      </main>;`,
    'app/shop/layout.tsx': `import { useId } from 'react';
      export default ({ children }) => <div id={useId()}>
        <button onClick={() => history.back()}>Back</button>{children}
      </div>;`,
    'lib/session.ts':
      "import { cookies } from 'next/headers';\nexport type User = {};\nexport const user = () => cookies();",
    'lib/greet.ts': "import { user } from './session';\nexport const greet = () => user();",
    'ui/menu.tsx': `'use client';
      import { greet } from '@/lib/greet';
      import { save } from '@/app/actions';
      import type { User } from '@/lib/session';
      export const Menu = (props: User) => <button onFocus={greet} onClick={save} />;`,
  });
  t.deepEqual(await findings(folder), [
    `app/page.tsx:5 ${API}`,
    `app/page.tsx:7 ${PROPS}`,
    `app/shop/layout.tsx:3 ${API}`,
    `ui/menu.tsx:2 ${IMPORTS}`,
  ]);
});

test('a bundler may drop server code behind a test of the side, or behind a barrel without side effects', async (t) => {
  const folder = project(t, {
    'package.json': { ...NEXT, sideEffects: false },
    'secret.ts': "import 'server-only';\nexport const key = 1;",
    'all.ts': "export * from './secret';\nexport const one = 1;",
    'menu.ts':
      "'use client';\nimport { one } from './all';\nif (typeof window === 'undefined') import('./secret').then(one);",
  });
  t.deepEqual(await findings(folder), []);
});

test('a cached finding holds after the checkout moves, and goes with an edit to its cause', async (t) => {
  const folder = project(t, {
    'old/package.json': NEXT,
    'old/fastreact.config.json': { rules: { [API]: 'error' } },
    'old/ui/counter.tsx': COUNTER,
    'old/app/page.tsx': "import { Counter } from '../ui/counter';\nexport default () => <Counter />;",
  });
  const lintIn = (name) => folder.lint(['--stats', '../stats.json'], { cwd: folder.path(name) });
  const [before] = (await lintIn('old')).results;
  t.like(before.messages[0].related, [{ file: '../ui/counter.tsx', line: 3, column: 15, endColumn: 23 }]);
  fs.renameSync(folder.path('old'), folder.path('new'));
  t.deepEqual((await lintIn('new')).results[0].messages, before.messages);
  t.is(JSON.parse(folder.read('stats.json')).cached, 2);
  folder.write({ 'new/ui/counter.tsx': `'use client';\n${COUNTER}` });
  t.deepEqual((await lintIn('new')).findings, []);
});

test('a client file stays cached through an edit behind it, until that changes the imports', async (t) => {
  const folder = project(t, {
    'package.json': NEXT,
    'fastreact.config.json': { rules: { [IMPORTS]: 'error' } },
    'menu.ts': "'use client';\nimport './format';",
    'format.ts': "import './plain';",
    'plain.ts': '',
    'secret.ts': "import 'server-only';",
  });
  const after = async (format) => {
    folder.write({ 'format.ts': format });
    const { findings } = await folder.lint(['--stats', 'stats.json']);
    return [JSON.parse(folder.read('stats.json')).cached, findings];
  };
  await folder.lint();
  t.deepEqual(await after("import './plain';\nexport const one = 1;"), [3, []]);
  t.deepEqual(await after("import './secret';"), [2, [`menu.ts:2 ${IMPORTS}`]]);
  t.deepEqual((await after("'use server';\nimport './secret';"))[1], []);
});

test('server code is found however the import on the way is written', async (t) => {
  const forms = [
    'import{key}from"./secret";export{key}',
    "export { key } from // the key\r\n  './secret';",
    'export const load = () => import(/* chunk */ `./secret`);',
    "/* a */ import './secret'; /* b */ 'use server';",
    "import type from './secret'; export { type };",
    "import type { A } from './secret';\nexport * from './secret';",
  ];
  const folder = project(t, {
    'package.json': NEXT,
    'secret.ts': "import 'server-only';\nexport const key = 1;",
    'menu.ts': `'use client';\n${forms.map((_, i) => `import './form${i}';`).join('\n')}`,
    ...Object.fromEntries(forms.map((form, i) => [`form${i}.ts`, form])),
  });
  t.deepEqual(
    await findings(folder),
    forms.map((_, i) => `menu.ts:${i + 2} ${IMPORTS}`),
  );
});

for (const [title, manifest, isReported] of [
  ['`types`', { types: 'src/index.tsx', main: 'dist/index.js' }, false],
  ['`exports`', { exports: { '.': { types: './src/index.tsx', import: './dist/index.mjs' } } }, false],
  ['`main`', { types: 'src/index.tsx', main: './src' }, true],
  ['all conditions', { exports: { types: './src/index.tsx', default: './src/index.tsx' } }, true],
]) {
  test(`a package with its sources in ${title} ${isReported ? 'runs them' : 'may get a directive from its build'}`, async (t) => {
    const folder = project(t, {
      'package.json': NEXT,
      'ui/package.json': { name: 'ui', ...manifest },
      'ui/src/index.tsx': `${COUNTER}\nexport default Counter;`,
      'app/page.tsx': `import { lazy } from 'react';
        import { Counter } from 'ui';
        const Late = lazy(() => import('ui'));
        export default () => <Counter />;`,
    });
    folder.link({ 'node_modules/ui': 'ui' });
    t.deepEqual(await findings(folder), isReported ? [`app/page.tsx:3 ${API}`, `app/page.tsx:4 ${API}`] : []);
  });
}
