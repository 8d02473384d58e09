import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/prefer-stateless-function');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const id = 'componentShouldBePure';
const RENDER = 'render() { const { context } = this; return <p>{this.props.text}</p>; }';

reports(
  'reports a class that only renders',
  `«${component(`static propTypes = {}; constructor(p) { super(p); } ${RENDER}`)}»`,
  id,
);
reports('reports createReactClass', `createReactClass(«{ displayName: 'A', ${RENDER} }»);`, id);
reports('reports a pure class', `«class A extends PureComponent { ${RENDER} }»`, id);
accepts('accepts a pure class on request', `class A extends PureComponent { ${RENDER} }`, {
  options: [{ ignorePureComponents: true }],
});
accepts('accepts null before React 15', component('render() { return a ? <p /> : null; }'), react('0.14'));
accepts('accepts a decorator', `@observer ${component(RENDER)}`);
accepts('accepts child context', `${component(RENDER)} Box.childContextTypes = {};`);
accepts('accepts a spread of members', `createReactClass({ ...shared, ${RENDER} });`);
for (const [what, members] of [
  ['another member', `open() {} ${RENDER}`],
  ['a constructor that works', `constructor(p) { super(p); log(); } ${RENDER}`],
  ['state', 'render() { return <p>{this.state.a}</p>; }'],
  ['this as a value', 'render() { return <Panel owner={this} />; }'],
  ['a ref', 'render() { return <p ref={keep} />; }'],
]) {
  accepts(`accepts ${what}`, component(members));
}
