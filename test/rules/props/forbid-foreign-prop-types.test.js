import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forbid-foreign-prop-types');

const id = 'forbiddenPropType';

reports('reports reads', "f(A.«propTypes», B[«'propTypes'»]); const { «propTypes: types» } = C;", id);
accepts('accepts declarations and computed names', 'A.propTypes = {}; f(B[propTypes], { propTypes });');
reports('reports a read in propTypes', 'A.propTypes = { ...B.«propTypes» };', id);
reports(
  'allows that on request',
  'A.propTypes = { ...B.propTypes }; class C { static propTypes = B.propTypes; other = B.«propTypes»; }',
  id,
  { options: [{ allowInPropTypes: true }] },
);
