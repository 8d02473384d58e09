import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/default-props-match-prop-types');
const tag = (types, defaults) => `const Tag = () => <b />;\nTag.propTypes = ${types};\nTag.defaultProps = ${defaults};`;

reports(
  'reports defaults of required and of undeclared props',
  tag('{ id: text.isRequired, word: text }', '{ «id: ""», word: "", «toString: null» }'),
  ['requiredHasDefault', 'defaultHasNoType'],
);
reports(
  'reports an assigned entry',
  `${tag('{ word: text }', '{}')}\n«Tag.defaultProps.size = 1»;`,
  'defaultHasNoType',
);
reports(
  'compares with a type',
  'class Tag extends Component<{ id: string; word?: string }> { static defaultProps = { «id: ""», word: "" }; }',
  'requiredHasDefault',
  { filename: 'case.tsx' },
);
reports(
  'knows only the required props where more may be declared',
  tag('{ ...shared, id: text.isRequired }', '{ «id: ""», size: 1 }'),
  'requiredHasDefault',
);
accepts('is silent where nothing is declared', 'const Tag = () => <b />;\nTag.defaultProps = { size: 1 };');
accepts('is silent where the defaults are not all known', tag('{ word: text }', '{ size: 1, ...shared }'));
accepts('allows defaults of required props, by option', tag('{ id: text.isRequired }', '{ id: "" }'), {
  options: [{ allowRequiredDefaults: true }],
});
