import { SourceMap } from 'node:module';
import vm from 'node:vm';
import test from 'ava';
import { transformSync } from 'esbuild';
import { nameFunctions } from '#src/transform.js';

/** Runs `body` in a hook, and gives what it passes to `see`: the name of a function, and any other value as it is. */
function seen(body, options) {
  const source = `function useCart() {\n${body}\n}\nuseCart.call('owner', 'argument');`;
  const code = options ? nameFunctions(source, { filename: 'cart.tsx', ...options }).code : source;
  const values = [];
  const see = (value) => (values.push(typeof value === 'function' ? value.name : value), value);
  // Only typed text goes through a compiler, so that the engine itself inserts the semicolons.
  const script = / as |<T,>|<b /.test(body) ? transformSync(code, { loader: 'tsx', jsxFactory: 'h' }).code : code;
  const h = (_, props) => Object.values(props).forEach(see);
  vm.runInNewContext(`'use strict';${script}`, {
    see,
    h,
    useMemo: see,
    useCallback: see,
    useState: see,
    useEffect: see,
  });
  return values;
}

const names = test.macro((t, body, expected, options = {}) => t.deepEqual(seen(body, options), expected));

const behaves = test.macro((t, body, expected) => {
  t.regex(nameFunctions(`function useCart() {${body}}`, { filename: 'cart.tsx' }).code, /"useCart\[/);
  t.deepEqual(seen(body), expected);
  t.deepEqual(seen(body, {}), expected);
});

test('an effect and its clean-up are named', names, 'see(useEffect(() => () => {})());', [
  'useCart[useEffect()]',
  'useCart[useEffect()][return]',
]);
test('a handler is named', names, '<b onClick={() => {}} />', ['useCart[<b>.onClick]']);
test(
  'generators, async and generic functions are named',
  names,
  'see(function* () {}); see(async () => {}); see((<T,>(x: T) => x) as unknown);',
  Array(3).fill('useCart[see()]'),
);
test(
  'a name that the language gives stays',
  names,
  `const a = () => {}, { b = function () {} } = {}, o = { c: () => {}, d() {}, get e() { return 1; }, ['f' + 1]: () => {} };
   let g; g ??= () => {};
   class K { i = () => {}; j() {} }
   [a, b, o.c, o.d, Object.getOwnPropertyDescriptor(o, 'e').get, o.f1, g, new K().i, new K().j, function k() {}].forEach(see);`,
  ['a', 'b', 'c', 'd', 'get e', 'f1', 'g', 'i', 'j', 'k'],
);
test('a function in a default parameter is named', names, 'const f = (a = see(() => {})) => a; f();', [
  'useCart[f][see()]',
]);
test('a prototype stays a prototype', names, 'see(Object.getPrototypeOf({ __proto__: () => {} }));', [
  'useCart[__proto__]',
]);
test(
  'a hint may hold quotes, backslashes and line breaks',
  names,
  String.raw`const o = {}; see(o['"\\\n\u2028'] = () => {});`,
  ['useCart[o."\\\n\u2028]'],
);

const READ_BY_COMPILERS = 'useMemo(() => {}); const onSave = useCallback(() => {}); useState(() => {});';
test('what Fast Refresh and the compiler read is left', names, READ_BY_COMPILERS, ['', '', '']);
test(
  '`all` names that too',
  names,
  READ_BY_COMPILERS,
  ['useCart[useMemo()]', 'useCart[onSave]', 'useCart[useState()]'],
  { all: true },
);

test(
  'a function that is called in place gets no `this`',
  behaves,
  '(function () { see(this); })(); (function () { see(this); })?.(); (function () { see(this); })``; void function () { see(this); }();',
  Array(4).fill(undefined),
);
test('nor does it through a cast', behaves, '(function () { see(this); } as () => void)();', [undefined]);
test(
  'an arrow keeps `this`, `arguments` and `super`',
  behaves,
  `[1].map(() => see(this + arguments[0]));
   ({ __proto__: { a: 1 }, m() { [1].map(() => see(super.a)); } }).m();`,
  ['ownerargument', 1],
);
test(
  '`new` and `extends` take the function',
  behaves,
  `see(new function (a) { this.a = a; }(1).a); see((new function () { this.b = !!new.target; }).b);
   see(new (class extends function () { this.c = 3; } {})().c);`,
  [1, true, 3],
);
test(
  '`yield` and `length` stay',
  behaves,
  'see([...[function* (a, b) { yield 1; }].map((f) => (see(f.length), f))[0]()][0]);',
  [2, 1],
);
test(
  'a semicolon that was implied after an arrow stays',
  behaves,
  `const o = {}
   o.a = () => {}
   [1].forEach(see)
   const b = () => () => {}
   (see)(2)
   if (o) o.c = () => () => {}
   else see('never')
   class K { d = o.d = () => {}
     ['e'] = 3 }
   see(new K().e)
   for (let f = o.f = () => {}; !f; ) see('never')
   see(typeof o.a + typeof b())`,
  [1, 2, 3, 'functionfunction'],
);
test(
  'a line that starts with an arrow does not continue the one before',
  behaves,
  'see(1)\nx => x, [2].map((x) => see(x))',
  [1, 2],
);
test(
  'the constructor of an anonymous class stays one',
  behaves,
  '[1].map(() => new (class { constructor() { see(1); } })());',
  [1],
);
test('a name shadows nothing', behaves, 'const useCart = 1; [0].map(() => see(useCart));', [1]);

test('only functions inside components and hooks are named', (t) => {
  const hints = (code) => [...nameFunctions(code).code.matchAll(/\(\{ "(.*?)": /g)].map(([, hint]) => hint);
  t.deepEqual(hints('const load = () => rows.map(() => 1); rows.map(() => 1); const A = memo(() => <i />);'), []);
  t.deepEqual(hints('const A = observer(() => { useEffect(() => {}); });'), ['A[useEffect()]']);
  t.deepEqual(hints('class A extends React.Component { render() { return a.map(() => <i />); } }'), [
    'A[render][a.map()]',
  ]);
  t.deepEqual(hints('function useA() { return React.memo(() => <i />); }'), []);
});

test('a second run changes nothing', (t) => {
  const { code } = nameFunctions('function A() { useEffect(() => () => {}); return <i onClick={function () {}} />; }');
  t.is(nameFunctions(code).code, code);
});

test('the map leads back to the source', (t) => {
  const source = "// ü😀\r\nconst A = () => <i title='😀' onClick={() => fail()} />;";
  const { code, map } = nameFunctions(source, { filename: 'src/a.jsx' });
  const entry = new SourceMap(map).findEntry(1, code.split('\n')[1].indexOf('fail'));
  t.like(entry, {
    originalSource: 'src/a.jsx',
    originalLine: 1,
    originalColumn: source.split('\n')[1].indexOf('fail'),
  });
  t.deepEqual(map.sourcesContent, [source]);
});

test('wrong input is named', (t) => {
  t.throws(() => nameFunctions('let a;\nlet = = 1', { filename: 'a.js' }), {
    name: 'TransformError',
    message: /^a\.js:2:\d+: Parsing error/,
  });
  t.throws(() => nameFunctions(Buffer.from('')), { message: 'The code must be a string.' });
  t.throws(() => nameFunctions('', { fileName: 'a.js' }), { message: /Did you mean "filename"/ });
});
