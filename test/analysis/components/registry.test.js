import test from 'ava';
import { labelOf } from '#src/analysis/components/labels.js';
import { sourceFile } from '../../support/source-file.js';

const fileOf = (code, settings) => sourceFile(code, 'case.tsx', settings);

function finds(title, code, labels, settings) {
  test(title, (t) => t.deepEqual(fileOf(code, settings).components.all.map(labelOf), labels));
}

finds(
  'finds classes under any import name',
  `import R, { PureComponent as Base } from 'react';
   class A extends R.Component {}
   class B extends Base {}
   const C = class extends (React.Component as any) {};
   class D extends Store {}`,
  ['A', 'B', 'C'],
);
finds(
  'follows the pragma',
  '/** @jsx Inferno.h */ class A extends Inferno.Component {} class B extends React.Component {}',
  ['A'],
);
finds(
  'believes a documented base class',
  '/** @extends React.Component */\nexport class A extends Base {}\nclass B extends Base {}',
  ['A'],
);
finds("rejects another library's Component", "import { Component } from 'ecs'; class Speed extends Component {}", []);
finds(
  'rejects a local class that is called Component',
  'class Component {} class A extends Component { render() {} }',
  [],
);
finds(
  'accepts a re-exported Component',
  "import { Component } from './react'; class A extends Component { render() {} }",
  ['A'],
);
finds(
  'finds createReactClass by its name and by its package',
  "import make from 'create-react-class'; const A = make({}); const B = createReactClass({}); const C = other({});",
  ['A', 'B'],
);
finds('takes the name of the factory from the settings', 'const A = React.createClass({});', ['A'], {
  react: { createClass: 'createClass' },
});

finds(
  'finds named functions wherever they return an element',
  `function A() { try { return <a />; } finally {} }
   const B = (() => (ok ? <a /> : 0) as Node) as Kind;
   const C = function () { const body = <a />; return body; };
   const D = ({ rows }) => rows.map((row) => <a key={row} />);
   const E = () => React.createElement('a');
   const F = () => { let body; if (ok) body = <a />; return body; };
   kit.G = () => <a />;
   const parts = { H: () => <a />, I() { return <a />; } };`,
  ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I'],
);
finds(
  'takes hooks and types as evidence',
  'const A = (props) => { useTitle(); return props.children; }; const B: React.FC = (props) => props.children; const C = (text) => text.trim();',
  ['A', 'B'],
);
finds(
  'takes a use as an element type as proof',
  `const A = () => 'a';
   const b = () => 'b';
   const kit = { c: () => 'c', unused: () => <a /> };
   const d = () => 'd';
   const Alias = d;
   const E = ok ? () => 'e' : Other;
   [<A />, React.createElement(b), <kit.c />, <Alias />, <E />];`,
  ['A', 'b', 'c', 'd', 'E'],
);
finds('resolves a tag through scopes', "const A = () => 'a'; const show = (A) => <A />;", []);
finds(
  'rejects helpers and callbacks that return elements',
  `const drawRow = (row) => <li />;
   const options = { pending: () => <progress /> };
   rows.map(function Row() { return <li />; });
   (() => <hr />)();
   <List renderItem={() => <li />}>{() => <li />}</List>;
   class Panel { Footer = () => <p />; }
   async function* Stream() { return <p />; }`,
  [],
);
finds(
  'rejects functions that return null or data',
  'function Parse(s) { return s ? Number(s) : null; } function Make(s) { return s ? {} : null; } const NOOP = () => null;',
  [],
);
finds('accepts a component that renders nothing', 'const Blank = () => null;', ['Blank']);
finds('finds what a higher-order component returns', 'const framed = (Inner) => (props) => <Inner {...props} />;', [
  'framed[return]',
]);
finds(
  'rejects the results of curried callbacks',
  'const renderCell = (key) => (row) => <td />; const cellOf = (key) => (row) => <td />; rows.map(cellOf(1));',
  [],
);
finds(
  'finds wrappers under any import name',
  `import { memo as keep, forwardRef } from 'react';
   const A = keep(forwardRef((props, ref) => props.text), (a, b) => null);
   function f(React2) { const React = { memo: (x) => x }; return React.memo(() => null); }`,
  ['A'],
);
finds(
  'finds configured wrappers',
  'const A = observer(() => 1); const B = Mobx.watch(() => 1); const C = React.lazier(() => 1); const D = watch(() => 1);',
  ['A', 'B', 'C'],
  {
    componentWrapperFunctions: [
      'observer',
      { property: 'watch', object: 'Mobx' },
      { property: 'lazier', object: '<pragma>' },
    ],
  },
);

test('describes a component', (t) => {
  const { components, tree } = fileOf(
    'class Outer extends React.PureComponent { render() { const In = React.memo(React.forwardRef(function Own() { return <a />; })); } }',
  );
  const [outer, inner] = components.all;
  const [element] = tree.all('JSXElement');
  t.like(outer, { kind: 'class', name: 'Outer', pure: true, parent: null });
  t.like(inner, { kind: 'function', name: 'In' });
  t.deepEqual(
    inner.wrappers.map(({ name }) => name),
    ['forwardRef', 'memo'],
  );
  t.is(inner.binding.init, inner.outermost);
  t.is(inner.parent, outer);
  t.is(components.definedBy(inner.outermost), inner);
  t.is(components.around(element), inner);
  t.is(components.statefulAround(element), outer);
});

test('follows references through aliases and members, and survives cycles', (t) => {
  const { components, tree } = fileOf(
    `const A = () => <a />;
     const Alias = A;
     const kit = { A, deep: { B: () => <a /> } };
     kit.C = () => <a />;
     const { A: Taken } = kit;
     const x = y.p, y = x.p, z = z;
     probe(A, Alias, kit.A, kit.deep.B, kit['C'], Taken, kit.D, x, z, Unknown);`,
  );
  const names = tree.all('CallExpression')[0].arguments.map((node) => components.referredToBy(node)?.name ?? null);
  t.deepEqual(names, ['A', 'A', 'A', 'B', 'C', 'A', null, null, null, null]);
});

finds(
  'knows the wrappers of libraries by their import',
  `import { observer as watch } from 'mobx-react-lite';
   import * as Redux from 'react-redux';
   import styled from 'styled-components';
   import { observer } from './dom';
   const A = watch(() => <a />);
   const B = Redux.connect((state) => state)((props) => <b />);
   const C = styled((props) => <i />).attrs({})\`top: 0\`;
   const D = styled(watch((props) => <i />))({ top: 0 });
   const E = observer(() => <a />);`,
  ['A', 'B', 'C', 'D'],
);
finds(
  'takes a function with hooks and elements for a component in any wrapper',
  'const A = withUser(() => <a>{useX()}</a>); const rows = list.map(() => <a>{useX()}</a>); const B = make(() => <a />);',
  ['A'],
);
finds(
  'finds the parts of a TanStack column, but not those of other tables',
  `const a = [{ accessorKey: 'n', header: () => <b />, format: () => <b /> }, { id: 'x', cell: () => <i /> }];
   const b = helper.accessor('n', { footer: () => <b /> });
   const c = [{ name: 'n', cell: (row) => <i /> }];`,
  ['header', 'cell', 'footer'],
);
finds(
  'finds the entries of a map of components, and what a prop for a component is given',
  '<Doc components={{ a: () => <a />, marks: { em: () => <i /> }, n: () => 1 }} as={() => <p />} top={() => <p />} />',
  ['a', 'em', 'as'],
);
finds(
  'finds a property whose key the file uses as a tag',
  'const steps = [{ shell: () => <a />, label: () => <b /> }]; steps.map(({ shell: Shell, label }) => <Shell>{label()}</Shell>);',
  ['shell'],
);

test('leaves out of the explicit components those that only a library shows', (t) => {
  const code = `import { observer } from 'mobx-react';
    const A = observer(() => <a />), B = observer(React.forwardRef(() => <a />)), components = { p: () => <p /> };`;
  t.deepEqual(fileOf(code).components.explicit.map(labelOf), ['B']);
  t.deepEqual(fileOf(code, { componentWrapperFunctions: ['observer'] }).components.explicit.map(labelOf), ['A', 'B']);
});

finds('follows a map of components through a variable', 'const map = { a: () => <a /> }; <Doc components={map} />', [
  'a',
]);
