import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-sort-default-props');

reports('reports as its successor does', 'A.defaultProps = { b, «a» };', 'propsNotSorted');
accepts('takes the same options', 'A.defaultProps = { a, B };', { options: [{ ignoreCase: true }] });
