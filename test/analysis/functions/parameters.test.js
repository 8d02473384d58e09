import { ruleTests } from '../../support/rule-tests.js';

const TSX = { filename: 'a.tsx' };

ruleTests('react/no-array-index-key').reports(
  'a `this` parameter does not move the index',
  'rows.map(function (this: Table, row, at) { return [<b key={row} />, <i key={«at»} />]; }, table);',
  'noArrayIndex',
  TSX,
);
ruleTests('react/forward-ref-uses-ref').accepts(
  'a `this` parameter is not the props of a forwardRef',
  'const Rule = forwardRef(function (this: void) { return <hr />; });',
  TSX,
);
ruleTests('react/no-unused-state').accepts(
  'a `this` parameter does not move the state',
  `class Clock extends React.Component {
    state = { hour: 0, day: 0 };
    componentDidUpdate(this: Clock, props, state) { log(state.hour); }
    tick() { this.setState(function (this: Clock, state) { log(state.day); return null; }); }
    render() { return <hr />; }
  }`,
  TSX,
);
ruleTests('react/no-unused-prop-types').accepts(
  'a `this` parameter does not move the props that a helper or an updater takes',
  `function titleOf(this: void, props) { return props.title; }
  class Card extends React.Component<{ title: string; step: number }> {
    grow() { this.setState(function (this: Card, state, props) { return { size: props.step }; }); }
    render() { return <h1>{titleOf(this.props)}</h1>; }
  }`,
  TSX,
);
