import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-set-state');

const component = (members) => `class Box extends React.Component { ${members} }`;

reports(
  'reports calls at any depth',
  component('m() { «this.setState»({}); on(() => «this.setState»({})); }'),
  'noSetState',
);
reports(
  'reports options that lend this',
  component('m() { ajax({ context: this, done() { «this.setState»({}); } }); }'),
  'noSetState',
);
accepts('accepts the method where it is not called', component('m() { keep(this.setState); store.setState({}); }'));
accepts('accepts a class that is no component', 'class Store { m() { this.setState({}); } }');
