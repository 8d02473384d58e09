import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-redundant-should-component-update');

const id = 'noShouldCompUpdate';

reports('reports a method', '«class Row extends React.PureComponent { shouldComponentUpdate() {} }»', id);
reports(
  'reports a field, under a renamed base',
  "import { PureComponent as Pure } from 'react'; const Row = «class extends Pure { shouldComponentUpdate = f; }»;",
  id,
);
accepts(
  'accepts either alone',
  'class A extends PureComponent {} class B extends Component { shouldComponentUpdate() {} }',
);
