import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('fastreact/no-unstable-props-to-memo');

const files = {
  'index.js': "export * from './rows';",
  'rows.jsx': `import React, { forwardRef, memo } from 'react';
    const Plain = (props) => <li />;
    export const Row = memo(Plain), Compared = memo(Plain, same), Inner = forwardRef(Plain);
    export const Menu = Object.assign(React.memo(Inner), { Item: Row });
    export const useActions = () => ({ open: () => {}, id: useId() });`,
};
const list = (body) =>
  `import { Row, Compared, Inner, Menu, useActions } from './index';\nconst NONE = [];\nfunction List({ a, ...rest }) { ${body} }`;

for (const value of ['{ a }', '[a]', '() => a', 'a.bind(null)', 'a.map((x) => x)', 'rest', 'a ? [] : {}']) {
  reports(`the prop ${value}`, list(`return <Row a={«${value}»} />;`), 'unstable', { files });
}
reports(
  'a constant of the render',
  list('const b = { a }; return <ul>{a.map(() => <Menu.Item b={«b»} />)}</ul>;'),
  'unstable',
  {
    files,
    messages: [
      '`b` is a new object on every render, so `Menu.Item` re-renders each time despite its `memo` (rows.jsx:3). The object is created on line 3.',
    ],
  },
);
reports('children, once', list('return <Menu>«<b />»<i /></Menu>;'), 'unstable', { files });
reports(
  'the result of a hook',
  list('const { open, id } = useActions(); return <Row id={id} open={«open»} />;'),
  'unstable',
  {
    files,
  },
);

const accepted = {
  'values that may stay': 'const f = useCallback(() => a, [a]); return <Row a={a} b={NONE} c="c" f={f}>text {a}</Row>;',
  'a comparison function': 'return <Compared a={[]} />;',
  'a component without memo': 'return <Inner a={[]} />;',
  'an element in useMemo': 'return useMemo(() => <Row a={[a]} />, [a]);',
  'an element that a handler makes': 'return <b onClick={() => show(<Row a={[]} />)} />;',
};
for (const [title, body] of Object.entries(accepted)) accepts(`accepts ${title}`, list(body), { files });

accepts('accepts all under the React Compiler', list('return <Row a={[]} />;'), {
  files: { ...files, 'package.json': { devDependencies: { 'babel-plugin-react-compiler': '1.0.0' } } },
});

accepts('accepts all where the root of the workspace lists the React Compiler', list('return <Row a={[]} />;'), {
  filename: 'web/case.jsx',
  files: {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`web/${name}`, text])),
    'web/package.json': {},
    'package.json': { devDependencies: { 'babel-plugin-react-compiler': '1.0.0' } },
  },
});
