import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react-hooks/rules-of-hooks');
const tsx = { filename: 'case.tsx' };

accepts(
  'accepts hooks in components and hooks, however they are named',
  `function Cart() { useA(); }
   const useCart = () => React.useState();
   Store.useCart = function () { useA(); };
   Tabs.Panel = () => useA();
   const kit = { Élan() { useA(); }, 'useB': () => useA() };
   const { Row = () => useA() } = kit;`,
);
accepts(
  'accepts what memo and forwardRef wrap',
  `import { memo as keep } from 'react';
   function build() { return [keep(function row() { useA(); }), React.forwardRef(() => useA())]; }`,
);
accepts('accepts names that only look like hooks', 'user(); useless(); use_it(); jest.useFakeTimers(); a.B.useC();');
accepts('accepts a nameless function outside of components', 'export default observer(() => useA());');
accepts('accepts a hook after a throw', 'function Cart({ id }) { if (!id) throw new Error(); useA(); }');
accepts('accepts a hook that is never reached', 'function total() { return 1; useA(); }');

reports('reports a hook after an early return', 'function Cart(p) { if (p) return; «useA»(); }', 'conditional', {
  messages: ['`useA` is called conditionally. React needs the same hooks, in the same order, on every render.'],
});
reports('reports a hook in a branch', 'const useB = (p) => p && «Kit.useA»();', 'conditional');
reports('reports a hook in a default value', 'function Cart({ id = «useId»() }) {}', 'conditional');
reports('checks the flow inside memo', 'memo((p) => { if (p) «useA»(); });', 'conditional');
reports('reports loops', 'function Cart() { while («useA»()) «useB»(); do { «useC»(); } while (0); }', 'inLoop');
reports('reports async callers', 'async function Page() { «useA»(); «use»(data); }', 'inAsync');
reports('reports each fault of a call', 'function total() { for (;;) ««useA»»(); }', ['inLoop', 'inFunction']);
reports('reports the top level', 'const theme = «useTheme»(); «use»(theme);', 'topLevel');
reports('reports plain functions', 'function total() { «useA»(); } kit.sum = () => «useA»();', 'inFunction', {
  messages: ['total', 'kit.sum'].map(
    (f) => `\`useA\` is called in \`${f}\`, whose name is not that of a component or a custom hook.`,
  ),
});
reports('wants the capital first', 'const _Row = () => «useA»();', 'inFunction');
reports('reports callbacks', 'function Cart() { useEffect(() => { «useA»(); }); }', 'inCallback');
reports(
  'reports every part of a class',
  'class A { a = «useA»(); useB = () => «useA»(); render() { «useA»(); } static { «useA»(); } }',
  'inClass',
);
reports('sees through casts', 'const Tip = ((p) => p && «useA!»()) as FC;', 'conditional', tsx);
reports('finds a name that is written with an escape', '«\\u0075seA»();', 'topLevel');
reports(
  'follows React under another name',
  "import * as react from 'react'; const Tip = (p) => p && [«react.useId»(), react.use(p)];",
  'conditional',
);
accepts('ignores a loop round the function', 'do { list.push(function Row() { useA(); }); } while (more());');
reports(
  "obeys Flow's suppression for the next line",
  'function total() {\n  // $FlowFixMe[react-rule-hook]\n  useA();\n  «useB»();\n}',
  'inFunction',
);

accepts(
  'accepts use in branches, loops and callbacks',
  'function Cart(p) { if (p) use(p); for (const a of p) React.use(a); p.map((a) => use(a)); }',
);
reports('reports use in a try', 'function Cart(p) { try { «use»(p); } catch { «use»(p); } }', 'inTry');
accepts(
  "accepts a use that is not React's",
  "import { use } from 'chai'; use(plugin); test.extend({ page: async ({}, use) => { await use(1); } });",
);
reports(
  "takes a use from the project's own module for React's",
  "import { use } from './compat'; «use»(a);",
  'topLevel',
);

const withEvent = (body) => `function Chat() { const onJoin = useEffectEvent(greet); ${body} }`;

accepts(
  'accepts effect events in effects',
  withEvent(`React.useEffect(() => { on(onJoin); }); useLayoutEffect(() => onJoin()); useInsertionEffect(onJoin);
    const onBack = useEffectEvent(() => onJoin()); let copy: typeof onJoin;`),
  tsx,
);
reports('reports effect events elsewhere', withEvent('«onJoin»(); return <a onClick={«onJoin»} />;'), [
  'effectEventCalled',
  'effectEventPassed',
]);
reports(
  'reports an effect event that is handed on at once',
  'const Chat = () => <a onClick={«useEffectEvent(greet)»} />;',
  'effectEventInline',
);
reports(
  'takes effect hooks from the setting',
  withEvent('useTimer(onJoin); useOther(«onJoin»);'),
  'effectEventPassed',
  {
    settings: { 'react-hooks': { additionalEffectHooks: '^useTimer$' } },
  },
);
accepts('takes effect hooks from the option', withEvent('useTimer(onJoin);'), {
  options: [{ additionalHooks: 'useTimer' }],
});

const preset = { options: [{ byEvidence: true }] };

reports(
  'byEvidence checks every component of the registry',
  `import { observer } from 'mobx-react';
   const A = observer((p) => { if (p.a) «useA»(); return <a />; });
   const withUser = (Inner) => (p) => { if (p.a) «useA»(); return <Inner />; };
   export default function (a) { if (a) «useA»(); }`,
  'conditional',
  preset,
);
accepts(
  'byEvidence accepts conditions that never change',
  `import { Platform } from 'react-native';
   import { IS_CLOUD } from './build';
   function A() {
     const isDev = import.meta.env.DEV;
     if (typeof window === 'undefined' || !IS_CLOUD) return null;
     __DEV__ && useA();
     if (isDev) useB();
     return Platform.OS === 'web' ? useC() : useD();
   }`,
  preset,
);
reports(
  'byEvidence reports a hook that a changing condition guards as well',
  `let ready = false; ready = true;
   function A({ a }) { if (__DEV__ && a) «useA»(); if (ready) «useB»(); if (store.open) «useC»(); }
   function B({ a }) { if (a) return; if (__DEV__) «useA»(); }
   function C({ a }) { if (__DEV__) { if (a) return; } «useA»(); }`,
  'conditional',
  preset,
);
accepts(
  'byEvidence takes a method for a hook only in a render',
  'Router.use(log); function draw(a) { if (a) gl.useProgram(a); } function A({ a }) { if (a) jest.useFakeTimers(); api.useB(); }',
  preset,
);
accepts(
  'byEvidence accepts a hook in a try whose arguments cannot end in the catch',
  'function useA() { try { return useContext(A); } catch {} } function useB() { try { useC(f()); } catch (e) { throw e; } }',
  preset,
);
reports(
  'byEvidence checks a function that the module keeps through any call',
  'export const Cart = wrap(({ a }) => { if (a) return null; «useA»(); return a.children; });',
  'conditional',
  preset,
);
reports(
  'byEvidence reports plain callbacks outside of components',
  "const all = keys.map(() => «useA»()); on.addEventListener('x', () => «useA»()); it('a', () => renderHook(() => useA()));",
  'inCallback',
  preset,
);
