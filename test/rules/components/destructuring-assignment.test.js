import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/destructuring-assignment');

const use = 'useDestructAssignment';
const never = { options: ['never'] };
const signature = (output, filename) => ({
  options: ['always', { destructureInSignature: 'always' }],
  output,
  filename,
});

reports(
  'reports props and context under any name',
  'const A = (p, c) => <a id={«p.id»} title={«c.hint».text} />;',
  use,
);
reports(
  'reports in a wrapped component, but not its ref',
  'const A = React.forwardRef((props, ref) => <a id={«props.id»} x={ref.current} />);',
  use,
);
reports('reports a typeof in a type', 'function A(props) { type T = typeof «props.id»; return <a />; }', use, {
  filename: 'a.tsx',
});
reports(
  'reports members of the instance',
  'class A extends React.Component { id = «this.props.id»; render() { return «this.state.on»; } }',
  use,
);
accepts('ignoreClassFields accepts fields', 'class A extends React.Component { id = this.props.id; }', {
  options: ['always', { ignoreClassFields: true }],
});
accepts(
  'accepts writes, optional reads and other bindings',
  'function A(props) { props.x = props?.y; return <a id={rows.map((props) => props.id)} />; }',
);
accepts(
  'accepts what is no component',
  'export default (raw) => { if (raw.length) return Number(raw); return null; };',
);
reports(
  'never reports parameters',
  'const A = «({ id }) => <a />»; const B = «(props, { theme }) => <a />»;',
  ['noDestructPropsInSFCArg', 'noDestructContextInSFCArg'],
  never,
);
reports(
  'never reports variables',
  'function A(props) { const «{ id } = props»; return <a />; } class B extends React.Component { render() { const «{ on } = this.state»; } }',
  'noDestructAssignment',
  never,
);
reports(
  'moves the pattern into the signature',
  'function A(props: P) { const «{ id } = props»; return <a />; }',
  'destructureInSignature',
  signature('function A({ id }: P) {  return <a />; }', 'a.tsx'),
);
reports(
  'adds the brackets that a pattern needs',
  'const A = props => { const «{ id } = props»; return <a />; };',
  'destructureInSignature',
  signature('const A = ({ id }) => {  return <a />; };'),
);
reports(
  'does not move a default away from its variable',
  'function A(props) { const base = 1; const «{ id = base } = props»; return <a />; }',
  'destructureInSignature',
  signature(),
);
reports(
  'does not drop another variable',
  'function A(props) { const «{ id } = props», n = 1; return <a />; }',
  'destructureInSignature',
  signature(),
);
accepts(
  'leaves props that are used again',
  'function A(props) { const { id } = props; return <a {...props} />; }',
  signature(),
);
reports('sees through casts', 'const A = (props) => <a>{«(props as B).c»}{«props!.d»}</a>;', 'useDestructAssignment', {
  filename: 'case.tsx',
});

reports(
  'takes the parameter after `this` for the props',
  'function A(this: void, props) { const «{ id } = props»; return <a id={id} />; }',
  'destructureInSignature',
  signature('function A(this: void, { id }) {  return <a id={id} />; }', 'case.tsx'),
);
reports(
  'takes the second parameter after `this` for the context',
  'function A(this: void, props, context) { return <a>{«context.id»}</a>; }',
  use,
  { filename: 'case.tsx' },
);

for (const [reason, code] of [
  ['a strict function', "function A(props) { 'use strict'; const «{ id } = props»; return <a />; }"],
  ['a default that awaits', 'async function A(props) { const «{ id = await next } = props»; return <a />; }'],
  ['a default from a later parameter', 'function A(props, base) { const «{ id = base } = props»; return <a />; }'],
  ['a name that is a parameter too', 'function A(props, id) { var «{ id } = props»; return <a />; }'],
  [
    'a guarded nested pattern',
    'function A(props) { if (off) return null; const «{ a: { b } } = props»; return <a />; }',
  ],
  ['a call that would run earlier', 'function A(props) { reset(); const «{ id = next() } = props»; return <a />; }'],
]) {
  reports(`leaves the signature alone for ${reason}`, code, 'destructureInSignature', signature());
}
reports(
  'moves a flat pattern past other statements',
  'function A(props) { reset(); const «{ id = 1, ...rest } = props»; return <a />; }',
  'destructureInSignature',
  signature('function A({ id = 1, ...rest }) { reset();  return <a />; }'),
);
reports(
  'moves a nested pattern that comes first',
  'function A(props) { const «{ a: { b = next() } } = props»; return <a />; }',
  'destructureInSignature',
  signature('function A({ a: { b = next() } }) {  return <a />; }'),
);
