import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/unsupported-syntax');

reports('`eval` and a class', inComponent('const f = () => «eval»("1"); «class A {}»'), ['eval', 'class']);
reports('`with`', inComponent('«with (props) {}»'), 'with', { filename: 'case.cjs' });
accepts('code outside of components', 'function run(code) { class A {} return eval(code); }');
