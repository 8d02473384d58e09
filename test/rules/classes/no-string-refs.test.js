import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-string-refs');

const component = (members) => `class Box extends React.Component { ${members} }`;
const react = (version) => ({ settings: { react: { version } } });

const id = 'stringInRefDeprecated';

reports('reports strings in any branch', `<a «ref="x"»><b «ref={'y'}» /><i «ref={on ? 'z' : null}» /></a>;`, id);
accepts('accepts other values and names', '<a ref={link} refs="x" href="y"><b ref={`row${n}`} /><i ref /></a>;');
reports('reports templates on request', '<b «ref={`row${n}`}» />;', id, { options: [{ noTemplateLiterals: true }] });
reports(
  'reports this.refs before 18.3',
  component('m() { «this.refs».a.focus(); }'),
  'thisRefsDeprecated',
  react('18.2'),
);
accepts('accepts this.refs from 18.3', component('m() { this.refs.a.focus(); }'), react('18.3'));
accepts('accepts this.refs outside components', 'class Repo { m() { return this.refs; } }', react('17'));
