import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-this-in-sfc');

const id = 'noThisInSFC';

reports(
  'reports in the body and in arrows',
  'function A() { const go = () => «this.go»(); return <a id={«this.props».id} />; }',
  id,
);
reports('reports in a wrapped arrow', 'const A = React.memo(() => <a>{«this.props».id}</a>);', id);
reports(
  "reports an instance's member in an inner function",
  'function A() { function go() { «this.props».go(); } return <a />; }',
  id,
);
accepts(
  'accepts the this of a callback',
  "function A() { node.on('click', function () { this.blur(); }); return <a />; }",
);
accepts(
  'accepts inner classes and declared this',
  'function A() { class B { c() { this.props = 1; } } function d(this: E) { this.state = 1; } return <a />; }',
  { filename: 'a.tsx' },
);
accepts(
  'accepts an arrow that sees the instance',
  'class A extends React.Component { render() { const B = () => <b>{this.props.id}</b>; return <B />; } }',
);
accepts(
  'accepts methods and helpers',
  'const kit = { A() { return <a>{this.id}</a>; } }; function draw() { return <a>{this.id}</a>; }',
);
