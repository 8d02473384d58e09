import fs from 'node:fs';
import test from 'ava';
import { tsImport } from 'tsx/esm/api';
import { KIND_NAMES } from '#src/syntax/codes.generated.js';
import { dialectOf } from '#src/syntax/parser.js';
import { compact } from '../support/compact-parser.js';

const { differencesFromEstree, referenceTree } = await tsImport('../../scripts/estree-differences.ts', import.meta.url);

const FOLDER = new URL('../fixtures/syntax/', import.meta.url);
const fixtures = fs.readdirSync(FOLDER).map((name) => ({
  name,
  dialect: dialectOf(name),
  text: fs.readFileSync(new URL(name, FOLDER), 'utf8').replace(/^\uFEFF/, ''),
}));

const differences = (text, dialect) =>
  differencesFromEstree(compact.parse(text, dialect), referenceTree(text, dialect));

for (const { name, text, dialect } of fixtures) {
  test(`${name} has typescript-estree's tree`, (t) => {
    t.deepEqual(differences(text, dialect), []);
  });

  test(`${name} has the same words when it is given as UTF-8`, (t) => {
    t.deepEqual(compact.parse(text, dialect, Buffer.from(text)).words, compact.parse(text, dialect).words);
  });

  test(`nodeAt finds the innermost node at every offset of ${name}`, (t) => {
    const tree = compact.parse(text, dialect);
    const innermost = new Array(text.length);
    for (let index = 0; index < tree.count; index++) innermost.fill(index, tree.startAt(index), tree.endAt(index));
    t.deepEqual(
      innermost.map((_, offset) => tree.nodeAt(offset).index),
      innermost,
    );
  });
}

test("the fixtures hold every kind but Flow's", (t) => {
  const trees = fixtures.map(({ text, dialect }) => compact.parse(text, dialect));
  t.deepEqual(
    KIND_NAMES.filter((kind) => !trees.some((tree) => tree.has(kind))),
    ['FlowNullableType', 'FlowSpreadType'],
  );
});

test('the comparison notices a kind, a range, a value and a missing child', (t) => {
  const against = (ours, theirs) =>
    differencesFromEstree(compact.parse(ours, 'js'), referenceTree(theirs, 'js')).map((one) => one.description);
  t.deepEqual(against('a', '1'), ['Identifier should be Literal']);
  t.deepEqual(against('a ;', ' a;'), [
    'ExpressionStatement has the range 0-3, not 1-3',
    'Identifier has the range 0-1, not 1-2',
  ]);
  t.deepEqual(against('a+b', 'a-b'), ["BinaryExpression has operator '+', not '-'"]);
  t.deepEqual(against('f( )', 'f(a)'), ['CallExpression has 0 nodes as arguments, not 1']);
});

for (const [dialect, text] of [
  ['js', ''],
  ['js', '/* only a comment */\n'],
  ['js', '"\ud83d"; /* \udc00\ud83d */ <a>\ud83d</a>'],
  ['js', 'var let; if (a) function b() {}'],
  ['js', 'import "a"; new.target; return;'],
  ['js', 'import "a"; function f() { var await; await(a); await b; for await (c of d); await using e = f; }'],
  ['js', 'function f() { yield a; } function* g() { var yield; }'],
  ['js', 'if (a) const b = 1; if (a) class C {} if (a) async function d() {} if (a) function* e() {}'],
  ['js', 'const a; let { b }; for (const c; ; ); for (var [d]; ; ); for (async of e);'],
  ['js', '@a export @b class C { #constructor; get d(e) {} set d() {} set f(...g) {} }'],
  ['js', 'class A { get constructor() {} }'],
  ['js', 'function f(...a,) {} [...b,] = c; const { ...d, } = e; f\n=> 1'],
  ['js', '<a b={} c={/* d */} />'],
  ['ts', 'declare function f(a = 1): void; a + b as T * c'],
  ['ts', 'interface A<out in T> { set b(c): void; [d: string,]: T }'],
  ['dts', 'export function f(a = 1) { return a; } export const b: T;'],
]) {
  test(`takes what typescript-estree takes: ${JSON.stringify(text)}`, (t) => {
    t.deepEqual(differences(text, dialect), []);
  });
}
