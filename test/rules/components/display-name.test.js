import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/display-name');

const id = 'noDisplayName';
const strict = { options: [{ ignoreTranspilerName: true }] };
const contexts = { options: [{ checkContextObjects: true }], filename: 'a.tsx' };

reports('reports an anonymous default export', 'export default «() => <br />»;', id);
reports('reports a wrapped arrow at its wrapper', 'const Tag = «React.memo(() => <hr />)»;', id);
reports('says where a returned component is', 'const framed = (Inner) => «(props) => <Inner {...props} />»;', id, {
  messages: [
    'The component `framed[return]` has no display name, so it is anonymous in warnings and in React DevTools.',
  ],
});
reports('reports an assignment to a member', 'Tabs.Pane = «() => <div />»;', id);
reports('reports an anonymous class', 'export default «class extends React.Component {}»', id);
reports('reports an unnamed createReactClass', 'module.exports = createReactClass(«{ render() {} }»);', id);
reports('does not take a read for a name', 'const Tag = «React.memo(() => <hr />)»; log(Tag.displayName);', id);
reports(
  "does not take another binding's name",
  "const Tag = «React.memo(() => <hr />)»; const f = (Tag) => { Tag.displayName = 'x'; };",
  id,
);
accepts(
  'accepts inferred names',
  'const A = () => <a />; let B; B = () => <a />; const kit = { C: () => <a /> }; const D = createReactClass({});',
);
accepts(
  'accepts a name inside wrappers',
  'const Knob = React.memo(React.forwardRef(function Knob() { return <a />; }));',
);
accepts(
  'accepts a name behind a cast',
  "const Tag = React.memo(() => <hr />) as Kind; (Tag as any).displayName = 'Tag';",
  { filename: 'a.tsx' },
);
accepts('accepts a named member', "Tabs.Pane = () => <div />; Tabs.Pane['displayName'] = 'Pane';");
accepts(
  'accepts defineProperty',
  "const Tag = React.memo(() => <hr />); Object.defineProperty(Tag, 'displayName', { value: 'Tag' });",
);
accepts(
  'accepts a shadowed React',
  'function run() { const React = { memo: (job) => job() }; return React.memo(() => null); }',
);
accepts(
  'accepts functions that render nothing',
  'const checks = { skip: () => () => null }; const alarm = (level) => () => { say(<b />); };',
);
accepts('accepts a curried render prop', 'const rowOf = (key) => (row) => <li />; <List renderItem={rowOf(1)} />;');
reports('reports nested wrappers on an old React', 'const A = «React.memo(React.forwardRef(() => <a />))»;', id, {
  settings: { react: { version: '16.8.0' } },
});
reports('ignoreTranspilerName asks for a displayName', '«function A() { return <a />; }»', id, strict);
accepts(
  'ignoreTranspilerName accepts each way to declare one',
  "class A extends React.Component { static get displayName() {} } const B = createReactClass({ displayName: 'B' });",
  strict,
);
reports(
  'checkContextObjects reports contexts',
  "type A = 1; const «A = createContext(1)»; const B = createContext(1); B.displayName = 'B'; let C; «C = React.createContext();»",
  'noContextDisplayName',
  contexts,
);
accepts('contexts are not checked by default', 'const A = createContext(1);');
reports(
  'reports nested wrappers round a function with no name',
  'const A = «React.memo(React.forwardRef(() => <a />))»;',
  id,
);
accepts(
  'a local that hides the import is not React',
  "import React from 'react'; function f(React) { return React.memo(() => null); } function g() { const React = fake(); return React.memo(() => null); }",
);
reports(
  'React that is loaded again is React',
  "import React from 'react'; mock(() => { const React = actual('react'); return «React.memo(() => <a />)»; });",
  id,
);
accepts(
  'a local createContext makes no context',
  'function f(createContext) { const A = createContext(1); }',
  contexts,
);
