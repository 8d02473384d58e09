import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unstable-nested-components');

// These findings have no id, so the tests tell them apart by their text.
const nested = (name, parent = 'Page') =>
  `\`${name}\` is defined inside \`${parent}\`, so every re-render remounts it and resets its state.`;
const inProp = (name) =>
  `\`${name}\` is a new function on each render of \`Page\`. If it is rendered as a component, it remounts each time.`;
const page = (body) => `function Page() { ${body}; return <main />; }`;
const option = (options) => ({ options: [options] });

reports('reports a nested arrow', page('const Head = «() => <h1 />»'), nested('Head'));
reports('reports one that only a use proves', page("«function Steps() { return 'a'; }» <Steps />"), nested('Steps'));
reports(
  'reports one that createElement mounts',
  page('const foot = «() => <p />»; React.createElement(foot)'),
  nested('foot'),
);
reports('reports nested wrappers once', page('const A = «React.memo(React.forwardRef(() => <a />))»'), nested('A'));
reports('reports a class expression', page('const A = «class extends React.Component {}»'), nested('A'));
reports(
  'reports a default value that is mounted',
  'function Page({ Icon = «() => <i />» }) { return <Icon />; }',
  nested('Icon'),
);
reports(
  'reports inside a render method',
  'class Page extends React.Component { render() { const A = «() => <a />»; return <A />; } }',
  nested('A'),
);
reports(
  'reports inside a render prop',
  page('<List render={() => { const A = «() => <a />»; return <A />; }} />'),
  nested('A'),
);
reports('reports a function in a prop', page('<Frame aside={«() => <aside />»} />'), inProp('Page[<Frame>.aside]'));
reports(
  'reports a function in an object',
  page('React.createElement(Frame, { aside: «() => <aside />» })'),
  inProp('Page[aside]'),
);
reports(
  'reports through a higher-order component',
  page('<Route view={withUser(«() => <a />»)} />'),
  inProp('Page[withUser()]'),
);
accepts(
  'accepts helpers and handlers',
  page('const drawNote = () => <small />; const Noop = () => null; useEffect(() => () => null)'),
);
accepts(
  'accepts a function that is only called',
  page('const Row = () => <tr />; Row(); rows.map(Row); <List renderItem={Row} />'),
);
accepts(
  'accepts render props',
  page('<A renderTop={() => <a />} children={() => <a />} tabs={[{ renderBody: () => <a /> }]}>{() => <a />}</A>'),
);
accepts('accepts a curried render helper', page('const renderCell = useCallback((key) => (row) => <td />, [])'));
accepts('accepts calls that give elements', page('<A top={(() => <a />)()} rows={rows.flatMap(() => <a />)} />'));
accepts(
  'accepts what is not made on each render',
  page('useMemo(() => ({ Cell: () => <td /> }), []); <a onClick={() => open({ body: () => <p /> })} />'),
);
accepts(
  'accepts fields and methods',
  'class A extends React.Component { parts = { B: () => <b /> }; } createReactClass({ top() { return <a />; } });',
);
accepts('accepts a component in a plain function', 'function setUp() { const A = () => <a />; return mount(<A />); }');
accepts(
  'allowAsProps accepts props',
  page('<A top={() => <a />} parts={{ Top: () => <a /> }} />'),
  option({ allowAsProps: true }),
);
reports(
  'allowAsProps still reports what is mounted here',
  page('const kit = { A: «() => <a />» }; <kit.A />'),
  nested('A'),
  option({ allowAsProps: true }),
);
reports(
  'propNamePattern replaces the default',
  page('<A rowRenderer={() => <a />} renderTop={«() => <a />»} />'),
  inProp('Page[<A>.renderTop]'),
  option({ propNamePattern: '*Renderer' }),
);
reports(
  'allowCallbacks needs a sign of mounting',
  page(
    '<A toggle={() => <a />} component={«() => <a />»} list={«() => <a>{useUser()}</a>»} parts={{ Top: «() => <a />» }} />',
  ),
  ['Page[<A>.component]', 'Page[<A>.list]', 'Top'].map(inProp),
  option({ allowCallbacks: true }),
);

const inLibrary = (name) =>
  `\`${name}\` is mounted as a component, and is new on each render of \`Page\`, so each render resets its state and focus.`;

reports(
  'allowStateless needs state or a control in a function that a library mounts',
  `import { RowMenu } from 'kit'; const Note = () => <textarea />;
   ${page(`useTable([{ accessorKey: 'a', header: () => <b>{useTheme().x}</b>, cell: «() => <Note />», footer: «() => <RowMenu />» }])`)}`,
  ['Page[cell]', 'Page[footer]'].map(inLibrary),
  option({ allowCallbacks: true, allowStateless: true }),
);
reports(
  'allowStateless accepts a query that a remount does not repeat',
  page(`useTable([{ accessorKey: 'a', cell: «() => <b>{useQuery(key).data}</b>»,
     footer: () => <b>{useQuery(key, { refetchOnMount: false }).data}</b> }])`),
  [inLibrary('Page[cell]')],
  option({ allowCallbacks: true, allowStateless: true }),
);
accepts(
  'allowStateless accepts a cell with only a button',
  page(`useTable([{ accessorKey: 'a', cell: () => <Button />, footer: () => <button /> }])`),
  option({ allowCallbacks: true, allowStateless: true }),
);
reports(
  'allowStateless needs state, children or an imported component with state in a nested component',
  `import { Clock, Badge } from './parts';
   function Page() {
     const Title = () => <h1><Badge /></h1>;
     const Arrow = (props) => <ArrowIcon {...props} />;
     const Globe = ({ size }) => { const look = { size }; return <Earth {...look} />; };
     const Time = «() => <p><Clock /></p>»;
     const Frame = «({ children }) => <div>{children}</div>»;
     const Box = «(props) => <div {...props} />»;
     return <Frame><Box><Title /><Arrow /><Globe /><Time /></Box></Frame>;
   }`,
  ['Time', 'Frame', 'Box'].map(
    (name) => `\`${name}\` is defined inside \`Page\`, so every re-render remounts it and resets its state.`,
  ),
  {
    ...option({ allowStateless: true }),
    files: { 'parts.jsx': 'export const Badge = () => <b />; export const Clock = () => <b>{useState(0)[0]}</b>;' },
  },
);
accepts(
  'allowStateless accepts plain markup in a prop',
  page('<List ItemSeparatorComponent={() => <hr />} components={{ p: (props) => <p {...props} /> }} />'),
  option({ allowCallbacks: true, allowStateless: true }),
);

const kit = {
  ...option({ allowCallbacks: true, allowStateless: true }),
  files: {
    'kit.jsx': `import * as Sheet from '@radix-ui/react-dialog';
      import { Menu } from 'lucide-react';
      export const Drawer = (props) => <Sheet.Root {...props} />;
      export const Actions = () => <p><Rename /></p>;
      const Rename = memo(() => <label><input /></label>);
      export const StatusField = ({ text }) => <b><Menu />{text}</b>;
      export const RowMenu = () => { const [open] = useState(false); return open && <ul />; };
      export const Heading = () => <h2><RowMenu /></h2>;
      export const Avatar = () => { const [failed] = useState(false); return failed || <img />; };
      export const Tree = () => <ul><Tree /></ul>;`,
  },
};
reports(
  'allowStateless goes by what an imported component renders, and not by its name',
  `import { Actions, Avatar, Drawer, Heading, RowMenu, StatusField, Tree } from './kit';
   ${page(`useTable([
     { accessorKey: 'a', cell: «() => <Actions />», header: () => <StatusField />, footer: () => <Tree /> },
     { accessorKey: 'b', cell: () => <p><Avatar /><Heading /></p>, header: «() => <Drawer />», footer: «() => <RowMenu />» }])`)}`,
  ['Page[cell]', 'Page[header]', 'Page[footer]'].map(inLibrary),
  kit,
);
reports(
  'allowStateless reports the result of a higher-order component that has state to lose',
  `import styled from 'styled-components';
   import { memo, useMemo } from 'react';
   import { Avatar, RowMenu, StatusField } from './kit';
   function Page({ children }) {
     const Name = «styled.input\`color: red;\`»;
     const Frame = «styled('div')({ color: 'red' })»;
     const Shell = «styled.main\`color: red;\`»;
     const Face = «memo(Avatar)»;
     const Title = styled.h1\`color: red;\`;
     const Status = memo(StatusField);
     const Kept = useMemo(() => memo(RowMenu), []);
     return <><Name /><Name /><Frame><RowMenu /></Frame><Shell>{children}</Shell><Face /><Title>A</Title><Status /><Kept /></>;
   }`,
  ['Name', 'Frame', 'Shell', 'Face'].map((name) => nested(name)),
  kit,
);
