import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from '../support/project.js';

/** `rule` is what `recommended` reports, once; null where it is quiet. */
function gives(rule, title, code, { filename = 'case.tsx', version = '19.0.0' } = {}) {
  test(`recommended ${rule ? 'reports' : 'accepts'} ${title}`, async (t) => {
    const config = { extends: ['recommended'], settings: { react: { version } } };
    const { messages } = await lintText(`import { List, Box, kit } from 'kit';\n${code}`, { filename, config });
    t.deepEqual(
      messages.map((m) => m.ruleId ?? m.message),
      rule ? [rule] : [],
    );
  });
}
const accepts = (...args) => gives(null, ...args);

const KEY = 'react/jsx-key';
accepts('an array that is handed on', 'const all = [<i />];\n<List filters={all} more={[<b />]} />;\nrun([<u />]);');
accepts('an array from a render prop', '<List>{() => [<i />]}</List>;');
gives(KEY, 'an array among children', 'const all = [<i />];\n<p>{all}</p>;');
gives(KEY, 'an array that a component returns', 'const Row = () => [<td />];');
gives(KEY, 'an array that is spread and filtered', 'const all = [on && <i />];\n<p>{[...all].filter(Boolean)}</p>;');
gives(KEY, 'a mapped list that is handed on', '<List rows={rows.map(() => <i />)} />;');

const inClass = (member) => `class Clock extends React.Component { ${member} }`;
accepts('a type-only lifecycle field', inClass('componentWillMount!: never;'));
gives('react/no-deprecated', 'a lifecycle field with a value', inClass('componentWillMount = () => {};'));

const REFS = 'react/no-string-refs';
accepts('a string ref on a component', '<Box ref="a"><kit.shape ref="b" /></Box>;');
gives(REFS, 'a string ref before React 19', '<Box ref="a" />;', { version: '18.3.0' });
gives(REFS, 'a string ref on a DOM element', '<p ref="a" />;');
gives(REFS, 'a string ref in a class', inClass('render() { return <Box ref="a" />; }'));
gives(REFS, 'a string ref on a class', `${inClass('')}\n<Clock ref="a" />;`);

const UNKNOWN = 'react/no-unknown-property';
accepts('custom and compiled attributes', '<p hx-get="/" css={lead} tw="flex" />;');
accepts('the line of three.js', "import '@react-three/fiber';\n<line geometry={path} />;");
gives(UNKNOWN, 'an unknown prop of an SVG line', '<line geometry={path} />;');
for (const attribute of ['stroke-width="2"', 'aria-lable="a"', 'on-tap="a"', 'is-open', 'herf="/"'])
  gives(UNKNOWN, attribute, `<a ${attribute} />;`);

accepts('a `style` that is a prop of a component', '<Box style="auto" />;');

const HOOKS = 'react-hooks/rules-of-hooks';
const STORY = 'export const Open = { render: (args) => <Box id={useId()} /> };';
accepts('hooks in a story', STORY, { filename: 'box.stories.tsx' });
gives(HOOKS, 'hooks in another `render`', STORY);
accepts('hooks in a component with an underscore', 'const _Row = () => <tr id={useId()} />;');
gives(HOOKS, 'a conditional hook there', 'const _Row = ({ on }) => <tr id={on && useId()} />;');
accepts('hooks in a component that a hook returns', 'const useFramed = (Inner) => () => <Inner id={useId()} />;');

const DEPS = 'react-hooks/exhaustive-deps';
const withList = (list) => `function Menu({ open, id }) {
  const close = () => open && retry();
  function retry() { send(id, close); }
  useEffect(() => listen(close), ${list});
}`;
accepts('a list that holds all that its functions use', withList('[open, id]'));
gives(DEPS, 'a list that lacks what a function uses through another', withList('[open]'));

test('recommended accepts a `use…` function only where it is proved to call no hook', async (t) => {
  const names = ['usePlain', 'useRound', 'useDirect', 'useHidden', 'useRenamed', 'usePassed', 'useGiven', 'useMade'];
  const folder = project(t, {
    'a.js': [`import { ${names} } from './index.js';`, ...names.map((name) => `${name}();`)].join('\n'),
    'index.js': "export * from './b.js';",
    'b.js': `import React, { useId, useRef as ref } from 'react';
      export const usePlain = (text) => String(text).trim();
      export function useRound(n) { return n ? useRound(n - 1) : usePlain(n); }
      export const useDirect = () => React.useId();
      const Hidden = () => useId();
      export const useHidden = () => Hidden();
      export const useRenamed = () => ref();
      export const usePassed = () => [1].map(useId);
      export const useGiven = (hook) => hook();
      export const useMade = createStore();`,
  });
  const reported = async () => (await folder.lint(['a.js'])).findings;
  const lines = (...numbers) => numbers.map((line) => `a.js:${line} ${HOOKS}`);
  t.deepEqual(await reported(), lines(4, 5, 6, 7, 8, 9));
  folder.write({ 'b.js': folder.read('b.js').replace('String(text)', 'useId()') });
  t.deepEqual(await reported(), lines(2, 3, 4, 5, 6, 7, 8, 9));
});
