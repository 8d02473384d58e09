import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/require-default-props');
const ts = { filename: 'case.tsx' };
const byArguments = { ...ts, options: [{ functions: 'defaultArguments' }] };
const tag = (rest) => `const Tag = (props) => <b />;\n${rest}`;

reports(
  'reports an optional prop without a default',
  tag(
    'Tag.propTypes = { id: text.isRequired, word: text, «size: number», «constructor: func» };\nTag.defaultProps = { word: "" };',
  ),
  'shouldHaveDefault',
);
reports(
  'reports a member with its separator',
  'const Tag = (props: { «size?: number;» id: string }) => <b />;',
  'shouldHaveDefault',
  ts,
);
reports(
  'reports a Flow member without it',
  '// @flow\nconst Tag = (props: { «size?: number», id: ?string }) => <b />;',
  'shouldHaveDefault',
);
reports(
  'knows what Partial, Required and an intersection make of a prop',
  'const Tag = (props: Partial<{ «a: 1» }> & Required<{ b?: 1 }> & { c?: 1 } & { c: 1 }) => <b />;',
  'shouldHaveDefault',
  ts,
);
for (const [where, code] of Object.entries({
  'a static field': 'class Tag extends Component { static propTypes = TYPES; static defaultProps = { word: "" }; }',
  'a getter':
    'class Tag extends Component { static propTypes = TYPES; static get defaultProps() { return { word: "" }; } }',
  getDefaultProps: 'createReactClass({ propTypes: TYPES, getDefaultProps: () => ({ word: "" }) });',
  'an entry': tag('Tag.propTypes = TYPES;\nTag.defaultProps = {};\nTag.defaultProps.word = "";'),
  'a local spread': tag('const base = { word: "" };\nTag.propTypes = TYPES;\nTag.defaultProps = { ...base };'),
  'the memo round it': tag('const Fast = React.memo(Tag);\nTag.propTypes = TYPES;\nFast.defaultProps = { word: "" };'),
})) {
  reports(`finds defaults in ${where}`, code.replace('TYPES', '{ word: text, «size: number» }'), 'shouldHaveDefault');
}
accepts(
  'is silent where the defaults are not all known',
  tag('Tag.propTypes = { word: text };\nTag.defaultProps = { ...shared };'),
);
reports(
  'reports a default for a required prop, by option',
  tag('Tag.propTypes = { «word: text.isRequired» };\nTag.defaultProps = { word: "" };'),
  'noDefaultWithRequired',
  { options: [{ forbidDefaultForRequired: true }] },
);

const both = (fn, cls) =>
  `const Tag = React.memo((props: { ${fn} }) => <b />);\nclass Box extends Component<{ ${cls} }> {}`;
reports('ignores classes', both('«a?: 1»', 'b?: 1'), 'shouldHaveDefault', { ...ts, options: [{ classes: 'ignore' }] });
for (const option of [{ functions: 'ignore' }, { ignoreFunctionalComponents: true }]) {
  reports(`ignores functions with ${Object.keys(option)}`, both('a?: 1', '«b?: 1»'), 'shouldHaveDefault', {
    ...ts,
    options: [option],
  });
}

reports(
  'checks the defaults in a pattern',
  'const Tag = React.forwardRef<Element, { a?: 1; b?: 1; c: 1; d: 1 }>(({ «a», b = 1, «c = 1», d, ...rest }, ref) => <b />);',
  ['shouldAssignObjectDefault', 'noDefaultWithRequired'],
  byArguments,
);
reports('asks for a pattern', 'const Tag = («props: { a?: 1 }») => <b />;', 'destructureInSignature', byArguments);
reports(
  'reports defaultProps on a function',
  '«function Tag({ a = 1 }: { a?: 1 }) { return <b />; }»\nTag.defaultProps = { a: 1 };',
  'noDefaultPropsWithFunction',
  byArguments,
);
