import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/purity');

reports(
  'calls during render',
  inComponent(
    'useRef(«Date.now()»); useMemo(() => «performance.now()», []); return props.all.map(() => «Math.random()»);',
  ),
  'impure',
);
accepts(
  'an initialiser, an effect and a handler',
  inComponent('useState(() => Date.now()); useEffect(() => { Date.now(); }); return <p onClick={() => Date.now()} />;'),
);
accepts('another `Date`', `import Date from './date';\n${inComponent('Date.now();')}`);
reports('an async component', 'async function Page() { return <p>{«Date.now()»}</p>; }', 'impure');
accepts('an async component, if allowed', 'async function Page() { return <p>{Date.now()}</p>; }', {
  options: [{ allowAsyncComponents: true }],
});
accepts('first values, if allowed', inComponent('useRef(Date.now()); useState(Math.random() > 0.5);'), {
  options: [{ allowInitialValues: true }],
});

reports(
  'a function that asks for the compiler after another directive',
  "function Dice() { 'use strict'; 'use memo'; return «Math.random()»; }",
  'impure',
);
