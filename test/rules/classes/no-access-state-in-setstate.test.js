import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-access-state-in-setstate');

const component = (members) => `class Box extends React.Component { ${members} }`;

const id = 'useCallback';

reports(
  'reports a read in the update',
  component('m() { this.setState({ a: «this.state».a + 1 }); this.setState(«this.state»); }'),
  id,
);
reports(
  'reports a read in an updater',
  component('m() { this.setState(() => { const a = «this.state».a; return f(a); }); }'),
  id,
);
reports('follows a variable, once', component('m() { const a = «this.state».a; this.setState({ a, b: a + 1 }); }'), id);
reports(
  'follows destructured state',
  component('m() { const { «state»: now } = this; this.setState({ a: now.a }); }'),
  id,
);
accepts('accepts the callback', component('m() { this.setState({}, () => log(this.state)); }'));
accepts(
  'accepts a variable that is shadowed',
  component('m() { const a = this.state.a; this.setState(({ a }) => ({ a })); }'),
);
accepts('accepts a class that is no component', 'class Store { m() { this.setState({ a: this.state.a }); } }');
