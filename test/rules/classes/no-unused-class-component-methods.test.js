import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unused-class-component-methods');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const id = 'unusedWithClass';

reports('reports members and assignments', component(`«a»() {} «'b'» = 1; «#c»() {} m() { this.«d» = this.m; }`), id);
reports(
  'reports a nameless component',
  'createReactClass({ «a»() {}, propTypes: {}, getInitialState() {} });',
  'unused',
);
reports(
  'does not count the this of a static or an inner class',
  component('«a»() {} static s() { this.a(); } render() { return class { n() { this.a(); } }; }'),
  id,
);
accepts(
  'accepts each kind of read',
  component(
    "a; b; c; D; e; render() { const { a } = this, self = this; self.b(); this['c'](); this.e ??= 1; return <this.D />; }",
  ),
);
accepts(
  'accepts what React uses',
  component('declare context: Theme; state = {}; static s() {} [k]() {} componentDidMount() {}'),
  TSX,
);
accepts('accepts a class that is passed to a wrapper', 'wrap(class extends React.Component { onLeave() {} });');
