import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-object-type-as-default-prop');

const id = 'forbiddenTypeDefaultParam';

reports(
  'reports each kind of new value',
  'const A = ({ «a = {}», «b = []», «c = () => {}», «d = /x/», «e = new Map()», «f = <></>», «g = Symbol()», «h = class {}» }) => <a />;',
  id,
);
reports('names the prop and the kind', 'const A = React.memo(({ rows: «all = [] as Row[]» } = {}) => <a />);', id, {
  filename: 'a.tsx',
  messages: [
    'The default of `rows` is a new array on each render, so effects and memos that depend on it run each time.',
  ],
});
accepts('accepts stable values', "const A = ({ a = 1, b = 'b', c = NONE, d = load() }) => <a />;");
accepts(
  'accepts helpers and other parameters',
  'const draw = ({ a = [] }) => <a />; const A = (props, { a = [] }) => <a />;',
);

reports(
  'takes the parameter after `this` for the props',
  'function A(this: void, { «rows = []» }) { return <a />; }',
  id,
  { filename: 'a.tsx' },
);
