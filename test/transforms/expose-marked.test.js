import { SourceMap } from 'node:module';
import test from 'ava';
import { exposeMarked } from '#src/transform.js';

const load = (source, options) =>
  import(`data:text/javascript,${encodeURIComponent(exposeMarked(source, options).code)}`);
const added = (source, options) => exposeMarked(source, options).code.slice(source.length).trim();

test('each marked step can be imported, and the chain works as before', async (t) => {
  const { total, double, isEven, add, half } = await load(`const FACTOR = 2
    export const total = (items) => items
      .map(/* @t(double) */ (n) => n * FACTOR)
      // @t(isEven)
      .filter((n) => [n].every((m) => m % 2 === 0))
      .map((n) => n / 2) // @t(half)
      .reduce(
        /** @t( add ) */
        (function (sum, n) { return sum + n + arguments.length - arguments.length }), 0) // the end`);
  t.deepEqual([total([1, 2]), double(4), isEven(3), half(8), add(1, 2), double.name], [3, 8, false, 4, 3, 'double']);
});

test('the function in place is still made anew each time', async (t) => {
  const { make, step } = await load('export const make = () => /* @t(step) */ () => {};');
  t.is(new Set([make(), make(), step]).size, 3);
});

test('markers nest, a declaration may call itself, and an inner variable may have the name', async (t) => {
  const { outer, inner, count } = await load(`function f() {
    const outer = /* @t(outer) */ (a) => a.map(/* @t(inner) */ (b) => b + 1);
    // @t(count)
    function down(n) { return n && 1 + down(n - 1); }
  }`);
  t.deepEqual([outer([1]), inner(1), count(3)], [[2], 2, 3]);
});

test('strings, JSX text and prose mark nothing', (t) => {
  const source = "f('/* @t(a) */', () => <i>// @t(b)</i>); // write @t(c) before it\nf(() => {});";
  t.is(exposeMarked(source).code, source);
});

test('the marker can be changed', (t) => {
  const source = 'f(/* test: a */ () => 1, /* @t(b) */ () => 2, /* test: c */ () => 3);';
  for (const marker of [/test: (\w+)/g, 'test: (\\w+)']) {
    t.is(added(source, { marker }), 'export const a = () => 1;\nexport const c = () => 3;');
  }
  t.throws(() => exposeMarked('', { marker: /test/ }), { message: /options.marker needs a group/ });
  t.throws(() => exposeMarked('', { marker: '(' }), { message: /options.marker: Invalid regular expression/ });
});

test("local types, and a function's own `this`, are no obstacle", (t) => {
  const fn = '(a: T, b: typeof c) => class { #p = this; m() { return this.#p; } }';
  t.is(added(`function f<T>(c) { g(/* @t(x) */ ${fn}); }`, { filename: 'a.ts' }), `export const x = ${fn};`);
});

test('CommonJS gets its own kind of export', (t) => {
  t.is(added('module.exports = { a: f(/* @t(b) */ () => 1) };'), 'const b = () => 1;\nmodule.exports.b = b;');
});

test('the copy maps back to the inline function', (t) => {
  const { code, map } = exposeMarked('f(\n  /* @t(a) */ () => {\n    fail();\n  });\ng(/* @t(b) */ () => other());');
  const origin = (word) => {
    const line = code.split('\n').findLastIndex((one) => one.includes(word));
    const entry = new SourceMap(map).findEntry(line, code.split('\n')[line].indexOf(word));
    return [line, entry.originalLine, entry.originalColumn];
  };
  t.deepEqual(
    [origin('fail'), origin('other')],
    [
      [6, 2, 4],
      [8, 4, 20],
    ],
  );
});

const uses = (column, names) =>
  `${column}: \`x\` cannot be exported: it uses ${names} of the code round it, which the top level does not have.`;
const clash = (what) => `3: \`x\` cannot be exported: the name clashes with ${what} on line 2.`;

for (const [source, message] of [
  ['(a, B) => f(/* @t(x) */ () => a + <B /> + a)', uses(31, '`a`, `B`')],
  ['{ let a; f(/* @t(x) */ () => { a = 1; }); }', uses(32, '`a`')],
  ['(function a() { f(/* @t(x) */ () => ({ a })); })', uses(40, '`a`')],
  [
    'function a() { f(/* @t(x) */ () => [this, arguments, new.target]); }',
    uses(37, '`this`, `arguments`, `new.target`'),
  ],
  ['class A { #p; m = f(/* @t(x) */ (a) => [a.#p, super.b, <this.C />]); }', uses(43, '`#p`, `super`, `this`')],
  ['f(/* @t(x) */ () => 1);\nconst x = 1;', clash('the declaration')],
  ['f(/* @t(x) */ () => 1);\nimport { x } from "y";', clash('the declaration')],
  ['f(/* @t(x) */ () => 1);\nexport { y as x } from "y";', clash('the export')],
  ['f(/* @t(x) */ () => 1);\nexports.x = 1;', clash('the export')],
  ['f(/* @t(x) */ () => 1);\nx();', clash('the global that is used')],
  [
    'f(/* @t(x) */ () => 1, /* @t(x) */ () => 2);',
    '24: `x` cannot be exported: the name clashes with the marker on line 1.',
  ],
  ['f(/* @t(class) */ () => 1);', '3: `class` cannot be exported: that is no name for a variable.'],
  ['f(/* @t(a-b) */ () => 1);', '3: `a-b` cannot be exported: that is no name for a variable.'],
  ['f({ /* @t(x) */ m() {} });', '5: `x` cannot be exported: it marks a method, not an inline function.'],
  ['f(1); // @t(x)\ng(() => 1);', '7: The marker for `x` marks no function. Put it right before one.'],
  ['// @t(x)\nf(() => 1, () => 2);', '1: The marker for `x` could mean several functions. Put it right before one.'],
]) {
  test(`refuses ${JSON.stringify(source)}`, (t) => {
    t.throws(() => exposeMarked(source, { filename: 'a.jsx' }), {
      name: 'TransformError',
      message: `a.jsx:1:${message}`,
    });
  });
}
