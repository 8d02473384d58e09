import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/state-in-constructor');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const never = { options: ['never'] };

reports('reports a field', component('«state = {};»'), 'stateInitConstructor');
accepts('accepts the constructor', component('static state = 1; constructor() { this.state = {}; }'));
accepts('accepts a field that is only a type', component('state: State;'), TSX);
reports(
  'reports the constructor with never',
  component('constructor() { if (a) «this.state = {}»; }'),
  'stateInitClassProp',
  never,
);
accepts(
  'accepts other writes with never',
  component('state = {}; constructor() { this.state.a = 1; } m() { this.state = {}; }'),
  never,
);
