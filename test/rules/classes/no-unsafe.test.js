import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unsafe');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const both = (a, b) => component(`${a} ${b}`);
const id = 'unsafeMethod';

reports('reports the prefixed names', both('«UNSAFE_componentWillMount() {}»', 'componentWillUpdate() {}'), id);
reports('reports the old names on request', both('«componentWillReceiveProps = f;»', 'componentDidMount() {}'), id, {
  options: [{ checkAliases: true }],
});
reports('reports createReactClass', 'createReactClass({ ...base, «UNSAFE_componentWillUpdate() {}» });', id);
accepts('accepts them before 16.3', component('UNSAFE_componentWillMount() {}'), react('16.2'));
accepts('accepts a class that is no component', 'class Box { UNSAFE_componentWillMount() {} }');
