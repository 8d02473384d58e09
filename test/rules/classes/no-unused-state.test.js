import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unused-state');

const component = (members) => `class Box extends React.Component { ${members} }`;

const id = 'unusedStateField';
const withField = (members) => component(`state = { a: 1 }; ${members}`);

reports(
  'reports each place that sets a field',
  component('state = { «a: 1», b: 2 }; m() { this.setState({ «a: 2», [k]: this.state.b }); }'),
  id,
);
reports(
  'reports the constructor and updaters',
  component('constructor() { this.state = { «a» }; } m() { this.setState(() => { return x ? { «b» } : null; }); }'),
  id,
);
reports('reports getInitialState', 'createReactClass({ getInitialState() { return { «a: 1» }; } });', id);
reports(
  'does not count a test of the state',
  component('state = { «a», b }; m() { return this.state && this.state.b; }'),
  id,
);
reports(
  'resolves aliases through scopes',
  component('state = { «a» }; m() { const s = this.state; return (s) => s.a; }'),
  id,
);
reports('ends on cyclic aliases', component('state = { «a» }; m() { let s = this.state, t = s; s = t; }'), id);
for (const [how, members] of [
  ['a pattern', 'm() { const { state: { a } } = this; }'],
  ['a rest', 'm() { const { b, ...rest } = this.state; return rest.a; }'],
  ['an alias of this', 'm() { const self = this; return function () { return self.state.a; }; }'],
  ['a fallback', 'm() { const { a } = this.state || {}; }'],
  ['an updater', 'm() { this.setState(function (old) { return { a: old.a }; }); }'],
  ['a lifecycle parameter', 'static getDerivedStateFromProps = (props, { a }) => null;'],
  ['a computed name', 'm(k) { return this.state[k]; }'],
  ['a prop', 'render() { return <Theme value={this.state} />; }'],
  ['a spread', 'm() { return { ...this.state }; }'],
]) {
  accepts(`accepts a read through ${how}`, withField(members));
}
