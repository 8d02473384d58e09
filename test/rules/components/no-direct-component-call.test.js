import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('fastreact/no-direct-component-call');

const ROW = 'const Row = ({ title }) => <li>{title}</li>;\n';

const suggests = (title, marked, id, ...fixed) =>
  reports(title, ROW + marked, id, { suggestions: fixed.map((code) => ROW + code) });

suggests('suggests an element in place of the braces', '<ul>{«Row()»}</ul>;', 'called', '<ul><Row /></ul>;');
suggests(
  'spreads the props',
  'const a = on ? «Row(props)» : null;',
  'called',
  'const a = on ? <Row {...props} /> : null;',
);
suggests(
  'turns an object into attributes',
  `const a = «Row({ title: 'A', b, 'data-c': 'x&y', ...d, [e]: 1, f() {} })»;`,
  'called',
  `const a = <Row title="A" b={b} data-c={'x&y'} {...d} {...{ [e]: 1 }} {...{ f() {} }} />;`,
);
suggests('keeps a comment in the braces', '<ul>{/* one */ «Row()»}</ul>;', 'called', '<ul>{/* one */ <Row />}</ul>;');
suggests(
  'suggests nothing that would lose code or not parse',
  '«Row(a, b)».key; go\n«Row()»; x = «Row(/* a */)»;',
  'called',
);
suggests(
  'reports a callback of map',
  'rows.map(«Row»);',
  'mapped',
  'rows.map((props, index) => <Row key={index} {...props} />);',
);
suggests(
  'reports a callback of Array.from',
  'Array.from(rows, «Row»);',
  'mapped',
  'Array.from(rows, (props, index) => <Row key={index} {...props} />);',
);
suggests(
  'follows aliases, members and wrappers',
  'const Same = React.memo(Row), kit = { Row }; Table.Row = Row; function Table() {} «Same()»; «kit.Row()»; «Table.Row()»;',
  'called',
);
reports(
  'reports a component that only has effects, or only a type',
  'function Track() { useEffect(go); return null; } const Top: FC = connect(Inner); «Track()»; «Top({})»;',
  'called',
  { filename: 'case.ts' },
);

accepts('accepts a name that hides the component', `${ROW}const total = (Row) => Row({});`);
accepts(
  'accepts other uses',
  `${ROW}register(Row); rows.map(draw, Row); new Thing(Row); rows.filter(Boolean).map(Number);`,
);
accepts(
  'accepts functions that return no elements',
  'const Slug = (a) => a.trim(), Find = (a) => (a ? a.b : null), Wrap = (A) => () => <A />; Slug(a); Find(a); Wrap(a);',
);
accepts(
  'accepts helpers with capitalised names',
  `const Cell = (row, column) => <td />, Icon = (name) => <i />, EMPTY_ROW = () => <tr />;
  const Table = () => { const Rule = () => <hr />; return <p>{Rule()}{Cell(a, b)}{Icon('up')}{EMPTY_ROW()}</p>; };`,
);
accepts(
  'accepts the inside of a forwardRef, and an async component',
  'function Inner(props, ref) { useId(); return <a ref={ref} />; } forwardRef((p, r) => Inner(p, r)); const Page = async () => <p />; await Page();',
);
accepts('ends on a cycle of wrappers', 'const A = React.memo(B), B = React.memo(A), C = D, D = C; C(); <p />;');

reports(
  'does not count `this` as a parameter',
  'function Rule(this: void) { return <hr />; }\nfunction Cell(this: void, props) { return <td />; }\nrows.map(«Rule»); f(«Cell(a)»);',
  ['mapped', 'called'],
  {
    filename: 'case.tsx',
    suggestions: [
      'rows.map((_, index) => <Rule key={index} />); f(Cell(a));',
      'rows.map(Rule); f(<Cell {...a} />);',
    ].map(
      (code) =>
        `function Rule(this: void) { return <hr />; }\nfunction Cell(this: void, props) { return <td />; }\n${code}`,
    ),
  },
);

const INTER = 'export const Inter = () => <link />;';
const FONTS = {
  'node_modules/next/package.json': { name: 'next' },
  'node_modules/next/font/google.tsx': INTER,
  'node_modules/next/font/other.tsx': INTER,
};

accepts('does not read the font loaders of Next.js', "import { Inter } from 'next/font/google';\n<p>{Inter()}</p>;", {
  files: FONTS,
});
reports(
  'reads the other modules of Next.js',
  "import { Inter } from 'next/font/other';\n<p>{«Inter()»}</p>;",
  'called',
  {
    files: FONTS,
    suggestions: ["import { Inter } from 'next/font/other';\n<p><Inter /></p>;"],
  },
);
