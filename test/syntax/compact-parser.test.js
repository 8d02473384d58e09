import fs from 'node:fs';
import test from 'ava';
import { tsImport } from 'tsx/esm/api';
import { CompactParser } from '#src/syntax/compact-parser.js';
import { binding, compact } from '../support/compact-parser.js';
import { refusalOf } from '../support/parsers.js';

test('parser.wasm was built from the present sources; if not, run `npm run build:binding`', async (t) => {
  const { bindingHash, HASH_FILE } = await tsImport('../../scripts/binding-sources.ts', import.meta.url);
  t.is(fs.readFileSync(HASH_FILE, 'utf8').trim(), bindingHash());
});

test('parser.wasm holds no path of the machine that built it', (t) => {
  t.notRegex(fs.readFileSync('crates-bindings/parser.wasm', 'latin1'), /\.cargo|\.rustup|\/(?:home|root|tmp|Users)\//);
});

// ‸ marks the offset.
for (const [dialect, marked, message] of [
  ['js', '/* é😀 */ a = ‸;', "Unexpected token ';'"],
  ['js', 'import "a"; return; b = ‸;', "Unexpected token ';'"],
  ['js', 'export a from "a"; b = ‸;', "Unexpected token ';'"],
  ['js', 'a = "😀‸', 'Unterminated string literal'],
  ['js', 'f(‸a ?? b || c)', 'Logical expressions and nullish coalescing cannot be mixed'],
  ['ts', 'export ‸a from "a"', "Expected declaration after 'export', but found 'a'"],
]) {
  test(`locates the error in ${marked}`, (t) => {
    const refusal = refusalOf(compact, marked.replace('‸', ''), dialect);
    t.deepEqual(refusal, { failure: 'syntax', offset: marked.indexOf('‸'), message });
  });
}

test('takes what only espree or Babel takes', (t) => {
  t.deepEqual(
    compact
      .parse('010; "\\101"', 'js')
      .all('Literal')
      .map((one) => one.value),
    [8, 'A'],
  );
  t.true(compact.parse('new import("a")', 'js').has('ImportExpression'));
  t.is(compact.parse('import "a"; <!-- b', 'js').program.body.length, 1);
  t.true(compact.parse('new <a />', 'tsx').has('JSXElement'));
});

test('`export v from` is a specifier with one name on both sides', (t) => {
  const text = `export é from 'a'; export default from "b"\nexport c, { d as e } from 'c'; export f,* as g from'd'`;
  const statements = compact.parse(text, 'js').program.body;
  t.deepEqual(
    statements.map(({ specifiers, source }) => [
      ...specifiers.map((one) => `${one.local.name}:${one.exported.name}`),
      source.value,
    ]),
    [
      ['é:é', 'a'],
      ['default:default', 'b'],
      ['c:c', 'd:e', 'c'],
      ['f:f', 'g:g', 'd'],
    ],
  );
});

test('`export v from` in JSX text stays text', (t) => {
  const [, { expression }] = compact.parse(`export a from 'a'; <p>export b from 'b'</p>`, 'js').program.body;
  t.deepEqual(
    expression.children.map((child) => child.value),
    [`export b from 'b'`],
  );
});

test("JSDoc's types in TypeScript get the nearest kind", (t) => {
  const { elementTypes } = compact.parse('type A = [?B, !C, ?]', 'ts').all('TSTupleType')[0];
  t.deepEqual(
    elementTypes.map((one) => one.type),
    ['FlowNullableType', 'TSTypeReference', 'TSUnknownKeyword'],
  );
});

test('a tree outlives the next parse', (t) => {
  const tree = compact.parse('first', 'js');
  compact.parse('[1, 2];'.repeat(50_000), 'js');
  t.is(tree.program.body[0].expression.name, 'first');
});

/** Lets `change` alter the exports of each new instance, and returns the list of those made. */
function watchInstances(t, change = (exports) => exports) {
  const { Instance } = WebAssembly;
  const made = [];
  WebAssembly.Instance = function (module, imports) {
    made.push(new Instance(module, imports));
    return { exports: change(made.at(-1).exports, made.length) };
  };
  t.teardown(() => (WebAssembly.Instance = Instance));
  return made;
}

test.serial('a trap costs one file', (t) => {
  // A stack outside the memory makes the first call trap.
  const trapping = (exports) => ({
    ...exports,
    parse(...args) {
      exports.__stack_pointer.value = -16;
      return exports.parse(...args);
    },
  });
  const made = watchInstances(t, (exports, count) => (count === 1 ? trapping(exports) : exports));
  const parser = new CompactParser(binding);
  t.is(refusalOf(parser, 'a').failure, 'fault');
  t.is(refusalOf(parser, 'a'), null);
  t.is(made.length, 2);
});

test.serial('an instance is kept after refusals, and replaced after a huge file', (t) => {
  const made = watchInstances(t);
  const parser = new CompactParser(binding);
  for (let round = 0; round < 5; round++)
    t.truthy(refusalOf(parser, '('.repeat(900)) && refusalOf(parser, '('.repeat(9000)));
  t.is(refusalOf(parser, `${'('.repeat(900)}a${')'.repeat(900)}`), null);
  t.is(parser.parse(';'.repeat(2_000_000), 'js').count, 2_000_001);
  t.is(made.length, 1);
  parser.parse('a', 'js');
  t.is(made.length, 2);
});
