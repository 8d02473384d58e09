import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react-refresh/only-export-components');

const CART = '\nexport function Cart() {}';
const TSX = { filename: 'case.tsx' };

reports(
  'reports what is exported next to a component',
  `export const «a» = 1, «{ b }» = c;\nexport function «useD»() {}\nexport class «E» {}${CART}`,
  'namedExport',
);
reports(
  'looks at the value behind a listed name',
  `const A = make(), B = () => {};\nexport { «A», B, B as «b» };`,
  'namedExport',
);
reports(
  'reports an enum, and no type',
  `export «enum A {}»\nexport type B = 1;\nexport declare const c: 1;${CART}`,
  'namedExport',
  TSX,
);
reports('reports a context', `export const «Theme» = React.createContext();${CART}`, 'reactContext');
reports('reports `export *`', "«export * from './a';»\nexport type * from './b';", 'exportAll', TSX);
reports('reports an arrow function as the default', '«export default () => {};»', 'anonymousExport');
reports('reports an unnamed function in `memo`', 'export default «memo(function () {})»;', 'anonymousExport');
reports(
  'reports components in a file of other exports',
  'const «Tab» = () => {};\nexport const tabs = [<Tab />];',
  'localComponents',
);
reports('reports components in a file with no export', 'function «App»() {}\nconst LIMIT = 1;', 'noExport');
accepts('accepts a file with no component', 'export const a = 1;\nexport default {};');
accepts(
  'accepts wrappers, aliases and choices',
  'export const A = memo(forwardRef(() => {})), B = lazy(load), C = Kit.Root, D = on ? A : B;',
);
accepts(
  'accepts the calls and templates of `extraHOCs`',
  'export const A = styled.div.attrs({})``;\nexport default connect(a)(Cart);' + CART,
  { options: [{ extraHOCs: ['styled', 'connect'] }] },
);
accepts('accepts the names that it is given', `export const loader = () => {};${CART}`, {
  options: [{ allowExportNames: ['loader'] }],
});
reports('accepts only primitives as constants', `export const a = -1, b = \`b\`, «c» = [];${CART}`, 'namedExport', {
  options: [{ allowConstantExport: true }],
});
reports(
  'accepts only objects of components as compounds',
  'export const A = { Cart, Row: () => {} }, «B» = { row: () => {} }, «C» = {};',
  'namedExport',
  { options: [{ allowCompoundComponents: true }] },
);

for (const filename of ['a.test.jsx', 'a.stories.tsx', 'a.js', 'a.ts'])
  accepts(`passes over ${filename}`, 'function App() {}', { filename });
const CHECK_JS = { options: [{ checkJS: true }] };
reports('checks a `.js` file that imports React', "import 'react';\nfunction «App»() {}", 'noExport', {
  ...CHECK_JS,
  filename: 'a.js',
});
accepts('passes over other `.js` files', 'function App() {}', { ...CHECK_JS, filename: 'a.js' });
