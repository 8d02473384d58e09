import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-direct-mutation-state');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const id = 'noDirectMutation';

reports('reports the object that is assigned to', component('m() { «this.state.a».b = 1; «this».state = {}; }'), id);
reports('reports the state where it is counted', component('m() { «this.state».a.b++; }'), id);
reports('reports delete and destructuring', component('m() { delete «this.state».a; [«this.state».b] = x; }'), id);
reports('sees through casts', component('m() { («this.state as any»).a = 1; }'), id, TSX);
reports('reports createReactClass', 'createReactClass({ m() { «this.state».a += 1; } });', id);
reports(
  'reports a callback of the constructor',
  component('constructor() { this.m = () => { f(); «this.state».a = 1; }; }'),
  id,
);
accepts('accepts the constructor', component('constructor() { super(); this.state = {}; this.state.a = 1; }'));
accepts('accepts reads', component('m() { x[this.state.a] = this.state.b; }'));
accepts(
  'accepts another this',
  component('m() { return [{ n() { this.state.a = 1; } }, class { n() { this.state = 1; } }]; }'),
);
accepts('accepts a static member', component('static m() { this.state = 1; } static { this.state = 2; }'));
accepts('accepts a class that is no component', 'class Store { m() { this.state.a = 1; } }');
