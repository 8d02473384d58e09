// The rules that run the project's own React Compiler.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { project, ROOT } from '../../support/project.js';
import { ruleTests } from '../../support/rule-tests.js';

const RULE = 'react-hooks/preserve-manual-memoization';
const COMPILER = 'node_modules/babel-plugin-react-compiler';
const { reports, accepts } = ruleTests(RULE);

const MARKED =
  'function Name({ user }) {\n  const name = useMemo(«() => (user?.name ? split(user.name) : [])», [user?.name]);\n  return <p>{name}</p>;\n}';
const WRONG = MARKED.replace(/[«»]/g, '');

reports('a dependency that the compiler finds, after wide characters', `// 😀 é\n${MARKED}`, 'otherDependency');
reports('TypeScript', MARKED.replace('user })', 'user }: Props)'), 'otherDependency', { filename: 'case.tsx' });
reports('another fault does not hide it', MARKED.replace('{name}', '{name}{useRef(0).current}'), 'otherDependency');
reports(
  'a dependency that is changed later',
  'function Rows({ a }) { const x = make(a), n = x.n; const f = useCallback(«() => [n]», [«n»]); change(x); return <B f={f} x={x} />; }',
  ['notKept', 'changedLater'],
);
reports('options that the compiler refuses', `‸${WRONG}`, 'notChecked', { options: [{ target: '16' }] });
accepts('leaves a missing dependency to `exhaustive-deps`', WRONG.replace('[user?.name]', '[]'));
accepts('the options reach the compiler', WRONG, { options: [{ compilationMode: 'annotation' }] });
accepts('does nothing without the compiler', WRONG, { files: {} });

/** A project whose compiler is the real one, behind a module that notes each time that it is loaded. */
function compiledProject(t, files) {
  const folder = project(t, {
    'package.json': '{}',
    'fastreact.config.json': { extends: ['react-hooks/recommended'] },
    [`${COMPILER}/package.json`]: { version: '1.0.0' },
    [`${COMPILER}/index.js`]: `require('fs').appendFileSync(__dirname + '/loads', 'x');
      module.exports = require(${JSON.stringify(path.join(ROOT, COMPILER))});`,
    ...files,
  });
  const loads = () => (fs.existsSync(folder.path(`${COMPILER}/loads`)) ? folder.read(`${COMPILER}/loads`).length : 0);
  return { folder, loads };
}

test('the compiler is loaded only for a file with a memo, and again only for another version', async (t) => {
  const { folder, loads } = compiledProject(t, { 'plain.jsx': 'export const Plain = () => <p id={useId()} />;' });
  folder.link({ 'node_modules/@babel/core': path.join(ROOT, 'node_modules/@babel/core') });
  const run = async () => [(await folder.lint()).findings, loads()];
  t.deepEqual(await run(), [[], 0]);
  folder.write({ 'name.jsx': WRONG });
  t.deepEqual(await run(), [[`name.jsx:2 ${RULE}`], 1]);
  t.deepEqual(await run(), [[`name.jsx:2 ${RULE}`], 1]);
  folder.write({ [`${COMPILER}/package.json`]: { version: '1.0.10' } });
  t.deepEqual(await run(), [[`name.jsx:2 ${RULE}`], 2]);
});

test('a project without Babel is told so', async (t) => {
  const { folder } = compiledProject(t, { 'name.jsx': WRONG });
  const { results } = await folder.lint();
  t.deepEqual(
    results.flatMap(({ messages }) => messages.map(({ message }) => message)),
    ['This file was not checked, because the React Compiler could not run: @babel/core is not installed.'],
  );
});
