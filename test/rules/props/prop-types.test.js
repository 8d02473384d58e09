import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports: reportsIds } = ruleTests('react/prop-types');
const reports = (title, code, setup) => reportsIds(title, code, 'missingPropType', setup);
const ts = { filename: 'case.tsx' };
const missing = (...names) => names.map((name) => `The component uses the prop \`${name}\`, but does not declare it.`);

reports('reports each read of a prop', 'const Tag = (props) => <b title={props.«word»}>{props[«"word"»]}</b>;');
reports('reports the parts of a pattern', 'function Tag({ «word», «size = 1» } = {}) { return <b />; }');
reports('names the path of a read', 'const Tag = (props) => <b>{props.«rows»[i].«cells»[0].«text»}</b>;', {
  messages: missing('rows', 'rows[].cells', 'rows[].cells[].text'),
});
reports(
  'follows the props under any name, through variables and casts',
  'function Tag(given) { const all = given as Wide; const { «word» } = all!; return <b>{word.«length»}</b>; }',
  ts,
);
reports('reports a prop that is used as a tag', 'const Slot = (props) => <props.«As» />;');
reports(
  'takes `constructor` and `__proto__` in a pattern as props',
  'const Tag = ({ «constructor», «__proto__» }) => <b />;',
);
accepts('accepts what every object inherits', "const Tag = (props) => <b>{props.hasOwnProperty('word')}</b>;");
accepts('accepts a computed name', 'const Tag = (props) => <b>{props[field].length}</b>;');
accepts(
  'tells the props from other variables of that name',
  'const Legend = (props) => <Frame draw={(props) => props.visible} />;',
);
reports(
  'tells a prop from a variable that shadows it',
  'const List = ({ «item» }) => <ul>{rows.map((item) => item.label)}</ul>;',
);
reports(
  'stops where a variable takes another value',
  'function Tag({ «word» }) { word = word.«raw»; return <b>{word.text}</b>; }',
);
reports(
  'gives a read to the component whose props it reads',
  `function Outer(props) {
    const Inner = ({ own }) => <b>{own}{props.«outer»}</b>;
    Inner.propTypes = { own: PropTypes.string, outer: PropTypes.string };
    return <Inner />;
  }`,
);

reports(
  'finds the props of a class',
  `class Clock extends React.Component {
    constructor(first) { super(first); this.zone = first.«zone»; }
    static getDerivedStateFromProps({ «start» }) { return { start }; }
    componentDidUpdate(before, state) { before.«speed»; state.ticks; }
    tick = () => this.setState((state, { «step» }) => ({ ticks: state.ticks + step }));
    stop() { const self = this; const { props: { «onStop» } } = self; }
    format(props) { return props.digits; }
    render() { const { props } = this; return <b>{props.«label»}{this.props.«unit»}</b>; }
  }`,
);
accepts(
  'knows the lifecycle of the React in use',
  'class Clock extends React.Component { getSnapshotBeforeUpdate(before) { return before.speed; } }',
  { settings: { react: { version: '16.2.0' } } },
);

for (const [where, code] of Object.entries({
  'a static field': 'class Tag extends Component { static propTypes = { word: text }; render() { READ } }',
  'a getter': 'class Tag extends Component { static get propTypes() { return { word: text }; } render() { READ } }',
  'a createReactClass object': 'createReactClass({ propTypes: { word: text }, render() { READ } });',
  'an assignment to one entry': 'class Tag extends Component { render() { READ } }\nTag.propTypes.word = text;',
  'a member': 'kit.Tag = class extends Component { render() { READ } };\nkit.Tag.propTypes = { word: text };',
  'a spread of a local object':
    'const base = { word: text };\nclass Tag extends Component { static propTypes = { ...base }; render() { READ } }',
  'Object.assign':
    'class Tag extends Component { render() { READ } }\nObject.assign(Tag, { propTypes: { word: text } });',
})) {
  reports(`reads propTypes from ${where}`, code.replace('READ', 'return this.props.word + this.props.«size»;'));
}
reports(
  'sees through a prop wrapper',
  'const Tag = ({ word, «size» }) => <b />;\nTag.propTypes = Object.freeze({ word: text });',
  { settings: { propWrapperFunctions: [{ object: 'Object', property: 'freeze' }] } },
);
for (const types of ['shared', '{ ...shared }', '{ [key]: text }', 'typesFor(Money)', 'Other.propTypes']) {
  accepts(`is silent where propTypes is ${types}`, `const Tag = ({ word }) => <b />;\nTag.propTypes = ${types};`);
}
accepts(
  'is silent where the object of propTypes is filled later',
  'const types = {};\ntypes.word = text;\nconst Tag = ({ word }) => <b />;\nTag.propTypes = types;',
);

reports(
  'checks reads against shapes, lists and alternatives',
  `const point = shape({ x: number });
  const Plot = ({ origin, points, named, either }) => [
    origin.x, origin.«y», points[0].x, points[i].«y», points.length.toFixed, named.any.«y», either.x, either.z, either.«y»,
  ] && <svg />;
  Plot.propTypes = {
    origin: point.isRequired,
    points: PropTypes.arrayOf(point),
    named: PropTypes.objectOf(point),
    either: PropTypes.oneOfType([point, PropTypes.exact({ z: number })]),
  };`,
);
accepts(
  'accepts any read of a shape with unknown fields',
  'const Plot = ({ origin }) => <b>{origin.y}</b>;\nPlot.propTypes = { origin: PropTypes.shape({ ...axes, x: number }) };',
);
accepts(
  'ends on validators and variables that hold themselves',
  `const loop = PropTypes.oneOfType([loop, loop]), types = { ...types, tree: loop };
  function Tree({ tree }) { var node = tree; var node = node.next; return <b>{node.id}</b>; }
  Tree.propTypes = types;`,
);

accepts('ignores the listed props', 'const Tag = ({ style }) => <b>{style.top}</b>;', {
  options: [{ ignore: ['style'] }],
});
reports(
  'skips components that declare nothing, by option',
  'const Bare = ({ word }) => <b />;\nconst Tag = ({ «word» }) => <b />;\nTag.propTypes = {};',
  { options: [{ skipUndeclared: true }] },
);
accepts(
  'lets custom validators allow anything',
  'const Plot = ({ origin }) => <b>{origin.y}</b>;\nPlot.propTypes = { origin: Geo.shape({ x: number }) };',
  { options: [{ customValidators: ['Geo'] }] },
);

for (const [where, code] of Object.entries({
  'the parameter': 'const Tag = (PATTERN: Props) => <b />;',
  'a parameter with a default': 'const Tag = (PATTERN: Props = fallback) => <b />;',
  'the ambient namespace': 'const Tag: React.FC<Props> = (PATTERN) => <b />;',
  'a renamed import': "import type { FC as View } from 'react';\nconst Tag: View<Props> = (PATTERN) => <b />;",
  NextPage: "import type { NextPage } from 'next';\nconst Tag: NextPage<Props> = (PATTERN) => <b />;",
  'a generic alias': 'type Page<P> = FC<P> & { layout?: Layout };\nconst Tag: Page<Props> = (PATTERN) => <b />;',
  'an interface with statics': 'interface Page extends FC<Props> { Item: FC }\nconst Tag: Page = (PATTERN) => <b />;',
  'a function type': 'const Tag: (props: Props) => JSX.Element = (PATTERN) => <b />;',
  satisfies: 'const Tag = ((PATTERN) => <b />) satisfies FC<Props>;',
  memo: 'const Tag = React.memo<Props>((PATTERN) => <b />);',
  'forwardRef inside memo': 'const Tag = React.memo(React.forwardRef<Element, Props>((PATTERN, ref) => <b />));',
  'the variable of a wrapped function': 'const Tag: FC<Props> = React.memo((PATTERN) => <b />);',
  'the return type of its maker': 'function make(): FC<Props> { return (PATTERN) => <b />; }',
  'a base class': 'class Tag extends Component<Props> { render() { const PATTERN = this.props; return <b />; } }',
})) {
  const typed = `type Props = { word: string };\n${code.replace('PATTERN', '{ word, «size» }')}`;
  reports(`takes the type from ${where}`, typed, ts);
}
for (const [where, code] of Object.entries({
  'an imported type of component': "import type { Cell } from './grid';\nconst Tag: Cell<Row> = ({ word }) => <b />;",
  'a typed object': 'const parts: Parts = { Tag: ({ word }) => <b /> };',
  'the argument of a call': 'register({ Tag: ({ word }) => <b /> });',
})) {
  accepts(`is silent where the type comes from ${where}`, code, ts);
}
reports('reports an untyped component in TypeScript', 'export function Tag({ «word» }) { return <b />; }', ts);
accepts(
  'leaves reads inside a prop to the TypeScript compiler',
  'const Tag = ({ word }: { word: { text: string } }) => <b>{word.other}</b>;',
  ts,
);

reports(
  'checks reads against Flow types, also inside a prop',
  `// @flow
  type Base = {| +owner: ?{ name: string } |};
  type Props = $ReadOnly<{| ...Base, pets: Array<{ kind: string }> |}>;
  const Home = ({ owner, pets, «street» }: Props) => <b>{owner.name}{owner.«age»}{pets[0].kind}{pets[0].«age»}</b>;`,
);
reports(
  'takes the second of three type arguments in Flow',
  '// @flow\nclass Tag extends Component<void, { word: string }, void> { render() { return this.props.word + this.props.«size»; } }',
);
accepts(
  "accepts the props that Flow's component syntax declares",
  'component Tag(word: string, ...rest: Rest) { return <b title={rest.title}>{word.length}</b>; }',
);
accepts(
  'the type arguments of a wrapper declare the props of a function that it takes by name',
  'function Dial({ min }, ref) { return <input ref={ref} min={min} />; } export default React.forwardRef<HTMLElement, { min: number }>(Dial);',
  { filename: 'case.tsx' },
);
