import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('fastreact/no-component-as-render-prop');

const ITEM = 'const Item = ({ sku }) => <li>{useStock(sku)}</li>;\n';

const wraps = (title, marked, setup) =>
  reports(title, ITEM + marked, 'passed', {
    suggestions: [ITEM + marked.replace('«Item»', '(props) => <Item {...props} />')],
    ...setup,
  });
const quiet = (title, code, setup) => accepts(title, ITEM + code, setup);

wraps(
  'goes by the name where the receiver is not known',
  '<List renderItem={«Item»} component={Item} renderer={Item} />;',
  {
    messages: [
      '`Item` is a component, but `List` calls `renderItem` like a function, so any hook in it runs inside `List`.',
    ],
  },
);
wraps('reports function children', '<Theme.Consumer>{«Item»}</Theme.Consumer>;');
wraps('reports a branch', '<Route render={on ? «Item» : undefined} />;');
wraps('reports createElement', 'React.createElement(List, { render: «Item» });');
wraps('takes other names', '<List cell={«Item»} render={Item} />;', { options: [{ renderProps: ['cell'] }] });
reports(
  'passes no props to a component that takes none',
  'const Logo = () => <svg />; <A render={on && «Logo»} />;',
  'passed',
  {
    suggestions: ['const Logo = () => <svg />; <A render={on && (() => <Logo />)} />;'],
  },
);
quiet(
  'accepts hosts, fragments and plain functions',
  'const draw = () => <Item />; <p>{Item}<React.Fragment>{Item}</React.Fragment><A render={draw} /></p>;',
);

wraps('sees a call in the receiver', 'const A = (props) => <p>{props.top && props.top?.()}</p>; <A top={«Item»} />;');
wraps('sees map in the receiver', 'const A = ({ row = draw }) => <p>{rows.map(row)}</p>; <A row={«Item»} />;');
wraps(
  'sees a call in a class',
  'class A extends React.Component { render() { const { top } = this.props; return <p>{top()}</p>; } } <A top={«Item»} />;',
);
wraps(
  'follows a prop that is handed down',
  'const A = ({ top }) => <p>{top()}</p>, B = ({ head }) => <A top={head} />, C = ({ id, ...rest }) => <B {...rest} />; <C head={«Item»} />;',
);
wraps(
  'goes by the name where the prop is lost from sight',
  'const A = ({ render }) => <p>{useSlot(render)}</p>; <A render={«Item»} />;',
);

quiet(
  'accepts a receiver that mounts it',
  'const A = ({ render: Top }) => <Top />, B = (p) => <p.render />; <A render={Item} />; <B render={Item} />;',
);
quiet(
  'accepts a receiver that mounts components and calls the rest',
  'const A = ({ render }) => (isComponent(render) ? React.createElement(render) : <p>{render()}</p>); <A render={Item} />;',
);
quiet(
  'accepts a receiver that hands it on as a component',
  'const A = ({ render }) => <Route component={render} />; <A render={Item} />;',
);
quiet('accepts a receiver that ignores it', 'const A = ({ id }) => <p id={id} />; <A render={Item} />;');
quiet(
  'accepts a prop that is typed as a component',
  'declare const A: React.FC<{ render?: React.ComponentType }>; <A render={Item} />;',
  {
    filename: 'case.tsx',
  },
);
quiet('ends on a receiver that renders itself', 'const A = ({ top }) => <A top={top} />; <A top={Item} />;');
reports(
  'keeps the key of a shorthand property',
  `${ITEM}const A = (p) => <p>{p.Item()}</p>; React.createElement(A, { «Item» });`,
  'passed',
  {
    suggestions: [
      `${ITEM}const A = (p) => <p>{p.Item()}</p>; React.createElement(A, { Item: (props) => <Item {...props} /> });`,
    ],
  },
);

accepts(
  'accepts the row of a grid that is built on masonic',
  "import { Grid } from './grid';\nconst Tile = () => <b>{useTheme().x}</b>;\nconst Wall = () => <Grid render={Tile} />;",
  {
    files: {
      'grid.jsx':
        "import { useMasonry } from 'masonic';\nexport const Grid = ({ render }) => <div>{useMasonry({ render })}</div>;",
    },
  },
);
