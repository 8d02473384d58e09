import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/function-component-definition');

const DECLARATION = 'function-declaration';
const ARROW = 'arrow-function';
const EXPRESSION = 'function-expression';
const named = (form, output) => ({ options: [{ namedComponents: form }], output, filename: 'a.tsx' });

reports('writes a declaration', "export const Fee = «() => { return <data value={'US$'} />; }»;", DECLARATION, {
  output: "export function Fee() { return <data value={'US$'} />; }",
});
reports('gives an expression body a block', 'const A = «props => <a />»;', DECLARATION, {
  output: 'function A(props) {\n  return <a />;\n}',
});
reports(
  'writes an arrow, with its types',
  '«async function A<T extends B>(p: T): R { return <a />; }»',
  ARROW,
  named(ARROW, 'const A = async <T extends B>(p: T): R => { return <a />; }'),
);
reports(
  'writes an expression, with the annotation',
  'let A: FC = «() => { return <a />; }»;',
  EXPRESSION,
  named([EXPRESSION, DECLARATION], 'let A: FC = function() { return <a />; };'),
);
reports(
  'rewrites one of several variables in place',
  'const n = 1, A = «() => { return <a />; }»;',
  EXPRESSION,
  named(EXPRESSION, 'const n = 1, A = function() { return <a />; };'),
);
reports(
  'ends the statement where the next could continue it',
  '«function A() { return <a />; }»\n[A].map(keep);',
  ARROW,
  named(ARROW, 'const A = () => { return <a />; };\n[A].map(keep);'),
);
reports('keeps comments among the parameters', 'const A = «(\n  p, // props\n) => { return <a />; }»;', DECLARATION, {
  output: 'function A(\n  p, // props\n) { return <a />; }',
});
reports('keeps a comment before the body', 'const A = «() => (\n  // why\n  <a />\n)»;', DECLARATION, {
  output: 'function A() {\n  return (\n    // why\n    <a />\n  );\n}',
});
reports('rewrites an unnamed component', 'const hoc = () => «() => { return <a />; }»;', EXPRESSION, {
  output: 'const hoc = () => function() { return <a />; };',
});
reports('writes an unnamed arrow', 'const hoc = () => «function () { return <a />; }»;', ARROW, {
  options: [{ unnamedComponents: ARROW }],
  output: 'const hoc = () => () => { return <a />; };',
});

for (const [what, code, form] of [
  ['an annotated variable', 'const A: FC = «() => <a />»;', DECLARATION],
  ['a cast', 'const A = («() => <a />») as FC;', DECLARATION],
  ['an arrow that uses this', 'function f() { const A = «() => <a>{this.x}</a>»; }', DECLARATION],
  ['a default export', 'export default «function A() { return <a />; }»', ARROW],
  ['a use before the definition', 'A.tag = 1; «function A() { return <a />; }»', ARROW],
  ['a use in an earlier callback', 'const all = names.map(() => A); «function A() { return <a />; }»', ARROW],
  ['arguments', '«function A() { return <a>{arguments[0]}</a>; }»', ARROW],
  ['an `await` in a default value', 'const A = «({ rows = await [] }) => <a />»;', DECLARATION],
  ['overloads', 'function A(p: P): R; «function A(p) { return <a />; }»', ARROW],
  ['a lone type parameter', '«function A<T>(p: T) { return <a />; }»', ARROW],
  ['a function that is reassigned', '«function A() { return <a />; }» A = wrap(A);', ARROW],
]) {
  reports(`offers no fix for ${what}`, code, form, named(form));
}

accepts(
  'accepts wrapped functions, members and helpers',
  'const A = React.memo(() => <a />); const kit = { B: () => <b /> }; const first = (rows) => rows[0] ?? null;',
);

reports(
  'rewrites a component whose default value is an async function',
  'const A = «({ go = async () => await f() }) => { return <a />; }»;',
  DECLARATION,
  { output: 'function A({ go = async () => await f() }) { return <a />; }' },
);

reports(
  'keeps the layout of the parameters, the tabs of the file, and the lines of a template',
  'const A = «({\n\ta,\n\tb,\n}) => (\n\t<p>{`x\n y`}\n\n\t</p>\n)»',
  DECLARATION,
  { output: 'function A({\n\ta,\n\tb,\n}) {\n\treturn (\n\t\t<p>{`x\n y`}\n\n\t\t</p>\n\t)\n}' },
);
reports(
  'ends a new variable with a semicolon where the file uses them',
  "import a from 'a';\n«function A() { return <a />; }»",
  ARROW,
  named(ARROW, "import a from 'a';\nconst A = () => { return <a />; };"),
);
