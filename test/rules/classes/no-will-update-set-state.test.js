import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-will-update-set-state');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const id = 'noSetState';

reports(
  'reports both names',
  component('componentWillUpdate() { «this.setState»({}); } UNSAFE_componentWillUpdate() { «this.setState»({}); }'),
  id,
);
accepts(
  'accepts the prefixed name before 16.3',
  component('UNSAFE_componentWillUpdate() { this.setState({}); }'),
  react('16.2'),
);
accepts('accepts a callback', component('componentWillUpdate() { on(function () { this.setState({}); }); }'));
reports('reports a callback on request', component('componentWillUpdate() { on(() => «this.setState»({})); }'), id, {
  options: ['disallow-in-func'],
});
