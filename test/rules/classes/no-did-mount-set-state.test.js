import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-did-mount-set-state');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const id = 'noSetState';

reports('reports a direct call', component('componentDidMount() { if (a) «this.setState»({}); }'), id, react('16.2'));
reports(
  'reports a field where no version is known',
  component('componentDidMount = () => «this.setState»({});'),
  id,
  react('latest'),
);
accepts('accepts a callback', component('componentDidMount() { on(() => this.setState({})); }'), react('16.2'));
reports('reports a callback on request', component('componentDidMount() { on(() => «this.setState»({})); }'), id, {
  ...react('16.2'),
  options: ['disallow-in-func'],
});
accepts('accepts it from 16.3', component('componentDidMount() { this.setState({}); }'), react('16.3'));
accepts('accepts other methods', component('open() { this.setState({}); }'), react('16.2'));
