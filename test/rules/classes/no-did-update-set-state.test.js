import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-did-update-set-state');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const id = 'noSetState';

reports(
  'reports a mixin',
  'const Sync = { componentDidUpdate: function () { «this.setState»({}); } };',
  id,
  react('15'),
);
accepts('accepts a callback', component('componentDidUpdate() { on(() => this.setState({})); }'), react('15'));
reports(
  'reports a callback on request',
  component('componentDidUpdate() { on({ done: () => «this.setState»({}) }); }'),
  id,
  { ...react('15'), options: ['disallow-in-func'] },
);
accepts('accepts it from 16.3', component('componentDidUpdate() { this.setState({}); }'));
