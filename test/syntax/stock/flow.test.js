import fs from 'node:fs';
import test from 'ava';
import { parsers, refusalOf } from '../../support/parsers.js';

const library = fs.readFileSync(new URL('../../fixtures/flow/library.js', import.meta.url), 'utf8');

const parse = (text) => parsers.compact.parse(text, 'js');
const first = (text, type) => parse(text).all(type)[0];
const typeOf = (text) => first(`type A = ${text};`, 'TSTypeAliasDeclaration').typeAnnotation;
const shown = (nodes) => nodes.map((node) => `${node.type} ${node.raw}`);

for (const [ends, text] of Object.entries({
  LF: library,
  CRLF: library.replaceAll('\n', '\r\n'),
  CR: library.replaceAll('\n', '\r'),
})) {
  test(`with ${ends}, every node lies in its parent, in order, and every name is in the text`, (t) => {
    const tree = parse(text);
    const nodes = Array.from({ length: tree.count }, (_, index) => tree.node(index));
    const misplaced = nodes
      .slice(1)
      .filter(({ start, end, parent }, at) => start < nodes[at].start || start > end || end > parent.end);
    t.deepEqual(shown(misplaced), []);
    const oddNames = tree.all('Identifier').filter(({ name }) => !/^[\w$]+$/.test(name));
    t.deepEqual(
      oddNames.map(({ name }) => name),
      ['@@iterator', '', ''],
    );
    t.deepEqual(shown([...tree.all('TSNullKeyword'), ...tree.all('TSUndefinedKeyword')]), []);
    t.deepEqual(shown(tree.all('TSAnyKeyword')), ['TSAnyKeyword *', 'TSAnyKeyword any']);
  });
}

test('Flow gives the same words whichever parser is named', (t) => {
  const { words } = parse(library);
  t.deepEqual(parsers.core.parse(library, 'js').words, words);
  t.deepEqual(parsers['wasm-web'].parse(library, 'js').words, words);
});

test('the pragma decides whether angle brackets are type arguments', (t) => {
  const kindOf = (text) => parse(text).program.body[0].expression.type;
  t.is(kindOf('f<T>(x)'), 'BinaryExpression');
  t.is(kindOf('// @flow\nf<T>(x)'), 'CallExpression');
  t.is(kindOf('#!/bin/node\n/* one */\n/** @flow strict */ f<T>(x)'), 'CallExpression');
  t.is(kindOf('// @flowtype\nf<T>(x) // @flow'), 'BinaryExpression');
});

test('a nullable type is no union', (t) => {
  const type = typeOf('?string[] | null');
  t.deepEqual(shown(type.types), ['FlowNullableType ?string[]', 'TSNullKeyword null']);
  t.is(type.types[0].typeAnnotation.raw, 'string[]');
});

test('an object type keeps its spreads, variance and exactness, and members end before their separators', (t) => {
  const type = typeOf('{| ...B, +a?: T; -b: U, m(): void, [k: K]: V, __flow_spread: W |}');
  t.true(type.exact);
  t.deepEqual(shown(type.members), [
    'FlowSpreadType ...B',
    'TSPropertySignature +a?: T',
    'TSPropertySignature -b: U',
    'TSMethodSignature m(): void',
    'TSIndexSignature [k: K]: V',
    'TSPropertySignature __flow_spread: W',
  ]);
  t.is(type.members[0].argument.raw, 'B');
  t.like(type.members[1], { readonly: true, optional: true });
  t.like(type.members[2], { readonly: false, optional: false });
});

test('the dots of an inexact object are no member', (t) => {
  const type = typeOf('{ a: T, ... }');
  t.false(type.exact);
  t.deepEqual(shown(type.members), ['TSPropertySignature a: T']);
});

test("Flow's keywords become TypeScript's", (t) => {
  t.deepEqual(shown(typeOf('mixed | empty | bool | *').types), [
    'TSUnknownKeyword mixed',
    'TSNeverKeyword empty',
    'TSBooleanKeyword bool',
    'TSAnyKeyword *',
  ]);
});

test('an unnamed parameter is a child of its function type, but not among the params', (t) => {
  const type = typeOf('(string, b: B) => void');
  t.deepEqual(shown(type.params), ['Identifier b: B']);
  t.is(shown(type.tree.childrenOf(type))[0], 'TSStringKeyword string');
});

test('a cast is an `as` expression without its parentheses', (t) => {
  const cast = first('use((value: ?T))', 'TSAsExpression');
  t.deepEqual(shown([cast, cast.expression, cast.typeAnnotation]), [
    'TSAsExpression value: ?T',
    'Identifier value',
    'FlowNullableType ?T',
  ]);
});

test("the annotations of an arrow function's parameters start at their colons", (t) => {
  const { params } = first('({ a }: { a: A }, b /* : b */ : | B) => a', 'ArrowFunctionExpression');
  t.deepEqual(
    params.map((param) => param.typeAnnotation.raw),
    [': { a: A }', ': | B'],
  );
});

test('a class keeps its type arguments and its typed properties', (t) => {
  const node = first('class A extends B<Props, State> { static +a: T; props: Props }', 'ClassDeclaration');
  t.deepEqual(shown(node.superTypeArguments.params), ['TSTypeReference Props', 'TSTypeReference State']);
  t.like(node.body.body[0], { static: true, readonly: true });
  t.is(node.body.body[1].typeAnnotation.raw, ': Props');
});

test('`type` and `typeof` both import a type', (t) => {
  const [a, b, c] = parse("import type A from 'a'; import typeof B from 'b'; import { typeof C, d } from 'c'").program
    .body;
  t.deepEqual(
    [a, b, c, ...c.specifiers].map((node) => node.importKind),
    ['type', 'type', 'value', 'type', 'value'],
  );
});

test('an opaque type is an alias, of nothing where it is only declared', (t) => {
  const aliases = parse('opaque type A: B = C; declare opaque type D;').all('TSTypeAliasDeclaration');
  t.deepEqual(shown(aliases.flatMap((alias) => [alias.id, alias.typeAnnotation])), [
    'Identifier A',
    'TSTypeReference C',
    'Identifier D',
    'TSUnknownKeyword ',
  ]);
});

test('an enum may be the default export', (t) => {
  const { declaration } = first('export default enum A of number { B = 1 }', 'ExportDefaultDeclaration');
  t.deepEqual(shown([declaration, declaration.body]), [
    'TSEnumDeclaration enum A of number { B = 1 }',
    'TSEnumBody { B = 1 }',
  ]);
});

test('a component is a function that destructures its props', (t) => {
  const node = first("component A(a: T, 'b-c' as b: U = 1, ...rest: R) renders B {}", 'FunctionDeclaration');
  const [props] = node.params;
  t.deepEqual(shown([node.id, props, ...props.properties, node.returnType]), [
    'Identifier A',
    "ObjectPattern (a: T, 'b-c' as b: U = 1, ...rest: R)",
    'Property a: T',
    "Property 'b-c' as b: U = 1",
    'RestElement ...rest: R',
    'TSTypeAnnotation renders B',
  ]);
  t.deepEqual(
    props.properties.slice(0, 2).map(({ key, value, shorthand }) => [key.raw, value.raw, shorthand]),
    [
      ['a', 'a: T', true],
      ["'b-c'", 'b: U = 1', false],
    ],
  );
});

test('a hook is a function, and `hook` and `component` still work as names', (t) => {
  t.is(first('hook useA(a: T) {}', 'FunctionDeclaration').id.name, 'useA');
  t.deepEqual(shown(typeOf('hook | component').types), ['TSTypeReference hook', 'TSTypeReference component']);
});

test('a typed script may return at the top level', (t) => {
  t.is(parse('const a: T = 1; return a').program.body[1].type, 'ReturnStatement');
});

test('an error in Flow is reported where it is, not at the first annotation', (t) => {
  for (const pragma of ['', '// @flow\n']) {
    const text = `${pragma}let a: T;\nlet b: U = ;`;
    t.like(refusalOf(parsers.compact, text), { failure: 'syntax', offset: text.length - 1 });
  }
});

test('a member named `readonly` may have a variance', (t) => {
  const { members } = typeOf('{ +readonly: A, -readonly?: B, + readonly /* c */ : C }');
  t.deepEqual(
    members.map(({ key, readonly, optional }) => [key.name, readonly, optional]),
    [
      ['readonly', true, false],
      ['readonly', false, true],
      ['readonly', true, false],
    ],
  );
});
