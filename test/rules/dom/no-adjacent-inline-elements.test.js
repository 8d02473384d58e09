import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-adjacent-inline-elements');

const ID = 'inlineElement';

reports('reports the parent once', '«<p><b>a</b><i>b</i><em>c</em></p>»;', ID);
accepts('accepts anything between, and blocks', '<div><b /> <i />{gap}<b /><p /><Bold /><b /></div>;');
reports('reports an array of children', "«React.createElement('p', null, [React.createElement('b'), 'text'])»;", ID);
accepts(
  'accepts spaces and what is not inline',
  "React.createElement('p', null, [React.createElement('b'), ' a', , null, 'b', t('label'), f()]);",
);
