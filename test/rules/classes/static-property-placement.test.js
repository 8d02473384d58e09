import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/static-property-placement');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const GETTER = 'static get propTypes() { return {}; }';

accepts('accepts static fields', component('static propTypes = {}; static other = 1; get displayName() {}'));
reports(
  'reports the other ways',
  `${component(`«${GETTER}» «displayName = 'Box';»`)} «Box.contextType» = Theme;`,
  'notStaticClassProp',
);
reports('asks for getters', component(`${GETTER} «static defaultProps = {};»`), 'notGetterClassFunc', {
  options: ['static getter'],
});
reports(
  'takes exceptions',
  `${component("static displayName = 'Box'; «static propTypes = {};»")} Box.defaultProps = {};`,
  'declareOutsideClass',
  { options: ['property assignment', { displayName: 'static public field' }] },
);
accepts('accepts functions and reads', `${component('')} const Tag = () => <b />; Tag.propTypes = Box.propTypes;`);
accepts('accepts typed fields', component('props: Props; declare context: Theme;'), TSX);
