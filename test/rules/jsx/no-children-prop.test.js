import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-children-prop');

const options = [{ allowFunctions: true }];

reports('reports the attribute', '<Card «children={body}» />; <p «children» />;', 'nestChildren');
reports('reports a function by default', '<Query «children={() => null}» />;', 'nestChildren');
reports(
  'reports createElement under any name',
  "import { createElement as h } from 'react'; «h(Card, { children })»; «React.createElement('p', { 'children': 1 })»;",
  'passChildrenAsArgs',
);
accepts('accepts nested children and spreads', '<Card {...{ children }}>{() => null}</Card>;');
accepts(
  'accepts a computed key and other factories',
  'React.createElement(A, { [children]: 1 }); doc.createElement(A, { children });',
);
accepts(
  'allowFunctions accepts a function prop',
  '<Q children={() => 1} />; React.createElement(Q, { children() {} });',
  { options },
);
reports('allowFunctions reports other values', '<Q «children={render}» />;', 'nestChildren', { options });
reports(
  'allowFunctions reports a nested function',
  '«<Q>\n  {(row) => row}\n</Q>»; <Q>a{() => 1}</Q>;',
  'nestFunction',
  { options },
);
reports(
  'allowFunctions reports a function argument',
  '«React.createElement(Q, null, () => 1)»;',
  'passFunctionAsArgs',
  { options },
);
