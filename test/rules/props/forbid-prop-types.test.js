import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forbid-prop-types');

const id = 'forbiddenPropType';

reports(
  'reports the default validators',
  'A.propTypes = { «a: T.any», «b: T.array.isRequired», «c: object», d: T.string, ...e };',
  id,
);
reports('reports arguments and shapes', 'A.propTypes = { «a: T.arrayOf(T.object)», b: T.shape({ «c: T.any» }) };', id);
reports('reports a shared object once', 'const types = { «a: T.any» }; A.propTypes = types; B.propTypes = types;', id);
reports(
  'reports fields, getters and properties',
  'class A { static propTypes = { «a: any» }; static get propTypes() { return { «b: any» }; } } f({ propTypes: { «c: any» } });',
  id,
);
reports('looks inside prop wrappers', 'A.propTypes = exact({ «a: T.any» }); B.propTypes = other({ a: T.any });', id, {
  settings: { propWrapperFunctions: ['exact'] },
});
reports('takes a list', 'A.propTypes = { a: T.any, «b: T.instanceOf(Map)» };', id, {
  options: [{ forbid: ['instanceOf'] }],
});
reports('checks context on request', 'A.contextTypes = { «a: T.any» }; A.childContextTypes = { a: T.any };', id, {
  options: [{ checkContextTypes: true }],
});
reports('checks child context on request', 'A.contextTypes = { a: T.any }; A.childContextTypes = { «a: T.any» };', id, {
  options: [{ checkChildContextTypes: true }],
});
accepts(
  'accepts other libraries',
  "import PropTypes from 'vue-types'; A.propTypes = { a: PropTypes.any }; yup.object().shape({ a: yup.array() });",
);
