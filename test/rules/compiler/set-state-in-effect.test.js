import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/set-state-in-effect');

const inEffect = (statements, list = '[props]') => inComponent(`useEffect(() => { ${statements} }, ${list});`);

reports('the first call of an effect', inEffect('if (props.a) «setCount»(1); setCount(2);'), 'immediate');
reports(
  'a call through local functions',
  inComponent('const a = useCallback(() => setCount(1), []); const b = () => a(); useLayoutEffect(() => { «b»(); });'),
  'immediate',
);
reports(
  'a function that is the effect',
  inComponent('const reset = () => setCount(0); useEffect(«reset», []);'),
  'immediate',
);
reports(
  'a call before `await`',
  inComponent('async function load() { setCount(1); await go(); } useEffect(() => { «load»(); });'),
  'immediate',
);
accepts('callbacks and clean-ups', inEffect('load().then(setCount); on(() => setCount(1)); return () => setCount(0);'));
accepts('a value from a ref', inEffect('const { height } = ref.current.getBoundingClientRect(); setCount(height);'));
accepts('a condition on a ref', inEffect('if (!ref.current) return; setCount(1);'));
accepts(
  'functions that call each other',
  inComponent('const a = () => { b(); on(() => setCount(1)); }; const b = () => a(); useEffect(() => a());'),
);

reports('a measured value', inEffect('«setCount»(props.node.offsetWidth);'), 'immediate');
accepts('a measured value, if allowed', inEffect('const width = props.node.offsetWidth; setCount(width);'), {
  options: [{ allowMeasuring: true }],
});

const flag = { options: [{ allowMountFlag: true }] };
accepts('a flag for being mounted, if allowed', inEffect('setCount(true);', '[]'), flag);
reports('a flag that follows a prop all the same', inEffect('«setCount»(true);'), 'immediate', flag);

const imported = (code) => `import { useState, useEffect } from '@kit/element';\n${inEffect(code)}`;
accepts('the `useState` of another package', imported('setCount(1);'));
reports('the `useState` of a package that passes on React’s', imported('«setCount»(1);'), 'immediate', {
  settings: { 'react-hooks': { reactPackages: ['@kit/element'] } },
});

const loading = (body, call = 'load') =>
  inComponent(`const load = async () => { ${body} }; useEffect(() => { ${call}(); });`);
reports(
  'a branch beside the one that waits',
  loading('if (props.a) await f(); else setCount(1);', '«load»'),
  'immediate',
);
reports(
  'a call below a branch that waits and returns',
  loading('if (props.a) { await f(); return; } setCount(1);', '«load»'),
  'immediate',
);
accepts('a call in a `for await`', loading('for await (const one of stream) setCount(one);'));
accepts(
  'calls in `catch` and `finally`, and below them, after a wait',
  loading('try { return await f(); } catch { setCount(0); } finally { setCount(1); } setCount(2);'),
);
accepts('a call below a case that waits', loading('switch (props.a) { default: await f(); } setCount(1);'));
reports('a call that is itself awaited', loading('await setCount(1);', '«load»'), 'immediate');

const measuring = { options: [{ allowMeasuring: true }] };
accepts(
  'a destructured measure',
  inEffect('const { offsetWidth: width = 0 } = props.node; setCount(width);'),
  measuring,
);
accepts('a global measure', inEffect('setCount(innerWidth);'), measuring);
reports(
  'a variable that is only named like a measure',
  inEffect('const innerWidth = 1; «setCount»(innerWidth);'),
  'immediate',
  measuring,
);
accepts('a destructured `current`', inEffect('const { current } = props.target; setCount(current);'));
