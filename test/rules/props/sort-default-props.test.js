import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/sort-default-props');

const id = 'propsNotSorted';

reports('compares with the last entry in place', 'A.defaultProps = { c: 1, «a: 2», «b: 3», d: 4 };', id);
reports(
  'follows constants, fields and getDefaultProps',
  'const d = { b, «a» }; class A { static defaultProps = d; } createReactClass({ getDefaultProps() { return { b, «a» }; } });',
  id,
);
accepts('starts anew after a spread', "A.defaultProps = { b: 1, ...c, a: 2, 'b-c': 3 };");
accepts(
  'accepts themes and other classes',
  'theme({ defaultProps: { b, a } }); class Shape { getDefaultProps() { return { b, a }; } }',
);
reports('puts capitals first', 'A.defaultProps = { a, «B» };', id);
accepts('ignores case on request', 'A.defaultProps = { a, B };', { options: [{ ignoreCase: true }] });
