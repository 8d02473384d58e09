import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/prefer-exact-props');
const settings = { propWrapperFunctions: ['Object.freeze', { property: 'exact', exact: true }] };
const tag = (rest) => `const Tag = () => <b />;\n${rest}`;

for (const value of ['{ word: text }', 'types', 'Object.freeze(types)', 'other(types)']) {
  reports(
    `reports propTypes that are ${value}`,
    tag(`const types = { word: text };\n«Tag.propTypes» = ${value};`),
    'propTypes',
    { settings },
  );
}
reports('reports a static field', 'class Tag extends Component { «static propTypes = { word: text };» }', 'propTypes', {
  settings,
});
for (const value of ['exact({ word: text })', 'Object.freeze(exact({ word: text }))', '{}', 'shared']) {
  accepts(`accepts propTypes that are ${value}`, tag(`Tag.propTypes = ${value};`), { settings });
}
accepts('accepts a read of propTypes', tag('const names = Object.keys(Tag.propTypes);'), { settings });
accepts('is silent without an exact wrapper', tag('Tag.propTypes = { word: text };'));

reports(
  'reports inexact Flow types wherever they are stated',
  `// @flow
  type P = { word: string };
  const A = («props: P») => <b />;
  const B = («{ word }: $ReadOnly<P>») => <b />;
  class C extends Component<«P»> {}
  class D extends Component { «props: { word: string };» }`,
  'flow',
);
accepts(
  'accepts exact and empty Flow types',
  '// @flow\nconst A = (props: {| word: string |}) => <b />, B = (props: {}) => <b />;',
);
accepts('leaves TypeScript alone', 'const Tag = (props: { word: string }) => <b />;', { filename: 'case.tsx' });
