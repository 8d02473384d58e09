import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports: reportsIds } = ruleTests('react/no-unused-prop-types');
const reports = (title, code, setup) => reportsIds(title, code, 'unusedPropType', setup);
const ts = { filename: 'case.tsx' };
const shapes = { options: [{ skipShapeProps: false }] };
const tag = (body, types) => `function Tag(props) { ${body} }\nTag.propTypes = { ${types} };`;

reports('reports the key of an unread prop', tag('return <b>{props.word}</b>;', 'word: text, «size»: number'), {
  messages: ['`size` is declared, but `Tag` does not read it.'],
});
reports('reports an assigned entry whole', 'const Tag = () => <b />;\n«Tag.propTypes.size = number»;');
reports(
  'reports a member of an interface',
  'interface P { word: string; «size»(): number; gone?: never }\nconst Tag = ({ word }: P) => <b />;',
  ts,
);
reports(
  'reports a Flow member without its separator',
  '// @flow\nconst Tag = (props: { «word: string», «+size?: number» }) => <b />;',
);
reports(
  'judges each component that shares a type',
  'type P = { ««word»»: string };\nconst A = (props: P) => <b />;\nconst B = (props: P) => <i />;',
  ts,
);
reports('does not take a field for a prop', tag('return <b>{props.item.size}</b>;', 'item: object, «size»: number'));
reports(
  'treats `constructor` as any other prop',
  tag('return <b>{props.toString}</b>;', 'toString: func, «constructor»: func'),
);

for (const [how, body] of Object.entries({
  'a cast': 'const { word } = props as Required<P>;',
  'a nested component': 'const Inner = () => <i>{props.word}</i>;',
  'an assignment to a pattern': 'let word; ({ word } = props);',
  'a fallback': 'const { word } = props ?? {};',
  'a copy': 'const merged = { ...defaults, ...props }; merged.word;',
  'a local function': 'function label(_, { word }) { return word; } label(1, props);',
  'the result of a call': 'const { word } = withDefaults(props);',
  'a name beside the props': "get(props, 'word.length');",
  'a list of names': "pick(props, ['word']);",
  '`in`': "if ('word' in props) track();",
})) {
  reports(`sees a read through ${how}`, tag(`${body} return <b />;`, 'word: text, «size»: number'), ts);
}
reports(
  'sees reads inside memo, forwardRef and useCallback',
  `const Field = React.memo(React.forwardRef<Element, { hint: string; «size»: number }>((props, ref) => {
    const draw = useCallback(({ row }: { row: string }) => <li>{row}</li>, [props]);
    return props.hint;
  }));`,
  ts,
);
reports(
  'follows the props of a class into its methods',
  `class Clock extends Component {
    static propTypes = { zone: text, speed: number, «unit»: text };
    constructor(props) { super(props); }
    componentDidUpdate(before) { this.sync(before); }
    sync(given) { return given.zone; }
    rate({ speed } = this.props) { return speed; }
  }`,
);
reports(
  'sees what a custom validator reads',
  tag('return <b>{props.max}</b>;', 'min: number, max: (all, name) => all[name] > all.min, «size»: number'),
);

for (const body of [
  'return <b {...props} />;',
  'return <b {...attributesFor(props)} {...{ id: 1 }} />;',
  "return React.createElement('b', props);",
  'const { id, ...rest } = props; return <b />;',
  'return <b>{props[field]}</b>;',
  'latest.current = props; return <b />;',
  'return <Words.Provider value={props} />;',
]) {
  accepts(`is silent on ${body}`, tag(body, 'word: text'));
}
reports('takes a call of an imported function as no read', tag('useTracking(props); return <b />;', '«word»: text'));
accepts('is silent on `_props`', 'const Column = (_props: { title: string }) => null;', ts);
accepts(
  'leaves out what is not the component’s own to remove',
  `type Book = { title: string; isbn: string };
  const Card = ({ title, isbn }: Book) => <b />;
  const Spine = (props: Omit<Book, 'isbn'> & ({ left: true } | { right: true })) => <b />;
  const Shelf = (props: React.ComponentProps<typeof Card>) => <b />;`,
  ts,
);

accepts('skips shapes by default', tag('return <b />;', 'origin: shape({ x: number })'));
reports(
  'checks the fields of shapes and items, by option',
  tag(
    'const { x } = props.origin; return <b>{props.points.length && props.points[i].x}</b>;',
    'origin: shape({ x: number, «y»: number }), points: arrayOf(shape({ x: number, «y»: number }))',
  ),
  {
    ...shapes,
    messages: ['origin.y', 'points.*.y'].map((name) => `\`${name}\` is declared, but \`Tag\` does not read it.`),
  },
);
accepts(
  'is silent on the fields of a value that is handed on',
  tag(
    'return <Plot at={props.origin}>{props.points.map(draw)}</Plot>;',
    'origin: shape({ x: number }), points: arrayOf(shape({ x: number }))',
  ),
  shapes,
);
reports(
  'ends on a type that holds itself',
  '// @flow\ntype Tree = Array<Tree> | Tree[] | { «leaf: Tree» };\nconst View = ({ tree }: { tree: Tree }) => <b />;',
  shapes,
);
accepts(
  'ignores the listed paths',
  tag('return <b>{props.origin.x}</b>;', 'word: text, origin: shape({ x: number, y: number })'),
  {
    options: [{ skipShapeProps: false, ignore: ['word', 'origin.y'] }],
  },
);
accepts(
  'does not look into custom validators',
  tag('return <b>{props.origin.x}</b>;', 'origin: Geo.shape({ y: number })'),
  {
    options: [{ skipShapeProps: false, customValidators: ['Geo'] }],
  },
);
for (const [where, code] of [
  ['in the comparison of memo', 'const A = React.memo(() => <a />, (old, next) => old.rev === next.rev);'],
  [
    'in a named comparison',
    'const A = () => <a />; function same({ rev }, next) { return rev === next.rev; } React.memo(A, same);',
  ],
  [
    'in a function given to connect',
    'const A = () => <a />; const pick = (state, own) => state[own.rev]; connect(pick)(A);',
  ],
  ['through a ref', 'const A = (props) => { const last = useRef(props); return <a>{last.current.rev}</a>; };'],
  ['with all the others', 'const A = (props) => <a>{JSON.stringify(props)}</a>;'],
])
  accepts(`a prop is read ${where}`, `${code} A.propTypes = { rev: number };`);
reports(
  'a member of the store is not the prop of that name',
  'const A = () => <a />; A.propTypes = { «rev»: number }; connect((state) => state.rev)(A);',
  'unusedPropType',
);

accepts(
  'a validator or a mapper reads props through the parameters after `this`',
  `const A = (props) => <a>{props.to}</a>;
  A.propTypes = { from: number, id: number, to: function (this: void, props) { return check(props.from); } };
  connect(function (this: void, state, own) { return state[own.id]; })(A);`,
  ts,
);
