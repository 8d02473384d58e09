import test from 'ava';
import { inferredName, nameHint } from '#src/analysis/functions/function-names.js';
import { sourceFile } from '../../support/source-file.js';

function lastFunction(code) {
  const { tree } = sourceFile(code);
  const types = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ClassExpression'];
  return types
    .flatMap((type) => tree.all(type))
    .sort((a, b) => a.index - b.index)
    .at(-1);
}

// Each of these ends in an expression for the function, so that the engine can say what its name is.
for (const code of [
  'function a() {} a',
  'const a = () => {}; a',
  'const a = function own() {}; a',
  'const a = class {}; a',
  'let a; a = () => {}',
  'let a; a ??= () => {}',
  'const o = {}; o.a = () => {}',
  'const { a = () => {} } = {}; a',
  'const a = (0, () => {}); a',
  'const a = true ? () => {} : null; a',
  '({ a: () => {} }).a',
  "({ ['a b']() {} })['a b']",
  '({ 1: () => {} })[1]',
  '({ __proto__: () => {} }).__proto__',
  "Object.getOwnPropertyDescriptor({ get a() { return 1; } }, 'a').get",
  'class A { static b = () => {} } A.b',
  'class A { static #b() {} static c = A.#b } A.c',
  'class A { constructor() {} } A',
]) {
  test(`infers the name that the engine gives: ${code}`, (t) => {
    t.is(inferredName(lastFunction(code)), (0, eval)(`{ ${code} }`).name || null);
  });
}

for (const [code, name] of [
  ['export default () => {};', 'default'],
  ['export default function () {}', 'default'],
  ['const a = (() => {}) as Kind;', 'a'],
  ['({ [kinds.a]: () => {} });', '[kinds.a]'],
]) {
  test(`names ${code}`, (t) => t.is(inferredName(lastFunction(code)), name));
}

for (const [body, hint] of [
  ['const onSave = () => {};', 'Cart[onSave]'],
  ['const onSave = useCallback(() => {}, []);', 'Cart[onSave]'],
  ['useEffect(() => {});', 'Cart[useEffect()]'],
  ['items.map(() => {});', 'Cart[items.map()]'],
  ['load().then(() => {});', 'Cart[then()]'],
  ['new Promise(() => {});', 'Cart[new Promise()]'],
  ['<button onClick={() => {}} />;', 'Cart[<button>.onClick]'],
  ['<Kit.List>{() => {}}</Kit.List>;', 'Cart[<Kit.List>.children]'],
  ['ref.current = () => {};', 'Cart[ref.current]'],
  ['useEffect(() => () => {});', 'Cart[useEffect()][return]'],
]) {
  test(`hints at ${hint} for ${body}`, (t) => t.is(nameHint(lastFunction(`function Cart() { ${body} }`)), hint));
}

test('a hint names a wrapped owner by its variable', (t) => {
  t.is(nameHint(lastFunction('const Cart = memo(forwardRef(() => { useEffect(() => {}); }));')), 'Cart[useEffect()]');
});
