import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-arrow-function-lifecycle');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

function fixes(title, before, after, setup) {
  reports(title, component(`«${before}»`), 'lifecycle', { ...setup, output: component(after) });
}

fixes('fixes an expression body', 'render = () => (<hr />);', 'render() { return <hr />; }');
fixes(
  'fixes an object body',
  'static getDerivedStateFromError = e => ({ e })',
  'static getDerivedStateFromError(e) { return { e }; }',
);
fixes(
  'keeps async and patterns',
  'componentDidUpdate = async ({ a = 1 }, ...b) => { f(); }',
  'async componentDidUpdate({ a = 1 }, ...b) { f(); }',
);
fixes('keeps types', 'public render = <T,>(a?: T): Node => { f(); }', 'public render<T,>(a?: T): Node { f(); }', TSX);
fixes('keeps block comments', 'render = () => /* a */ (x /* b */);', 'render() { return /* a */x/* b */; }');
for (const [reason, member] of [
  ['a line comment', 'render = () => (\n// why\n<hr />\n);'],
  ['a comment before the arrow', 'render /* why */ = () => { f(); }'],
  ['a type annotation', 'render: Render = () => <hr />;'],
  ['a decorator', '@bound render = () => <hr />;'],
  ['a cast', 'render = (() => <hr />) as Render;'],
  ['a static this', 'static getDerivedStateFromProps = () => this.first;'],
]) {
  fixes(`offers no fix for ${reason}`, member, member, TSX);
}
reports('fixes createReactClass', 'createReactClass({ «getInitialState: () => ({})», a: 1 });', 'lifecycle', {
  output: 'createReactClass({ getInitialState: function() { return {}; }, a: 1 });',
});
accepts(
  'accepts other arrows',
  component('open = () => {}; static render = () => {}; getDerivedStateFromProps = () => {};'),
);
for (const read of ['this.title', 'arguments[0]']) {
  reports(
    `offers no fix where \`${read}\` belongs to a function round createReactClass`,
    `function make() { return createReactClass({ «render: () => ${read}» }); }`,
    'lifecycle',
  );
}
reports('gives a `this` at the top level its instance', 'createReactClass({ «render: () => this.a» });', 'lifecycle', {
  output: 'createReactClass({ render: function() { return this.a; } });',
});
