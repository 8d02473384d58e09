import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/prefer-es6-class');

reports('reports createReactClass', 'createReactClass(«{}»); class A extends Component {}', 'shouldUseES6Class');
reports(
  'reports classes with never',
  'createReactClass({}); «class A extends Component {}» b = «class extends Component {}»;',
  'shouldUseCreateClass',
  { options: ['never'] },
);
accepts('accepts other classes and objects', 'make({}); class A {}', { options: ['never'] });
