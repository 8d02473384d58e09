import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/require-render-return');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const id = 'noRenderReturn';

reports('reports a method', component('«render() { <hr />; }»'), id);
reports('reports an arrow with a block', component('«render = () => { rows.map(() => { return 1; }); };»'), id);
reports('reports createReactClass', 'createReactClass({ «render: function () {}» });', id);
reports('passes over overloads', component('render(): void; «render() {}»'), id, TSX);
accepts('accepts a return in any statement', component('render() { try { return <hr />; } finally {} }'));
accepts('accepts an expression body', component('render = () => <hr />;'));
accepts('accepts a render from elsewhere', component('render = shared; static render() {}'));
accepts('accepts a class that is no component', 'class Canvas { render() {} }');
