import test from 'ava';
import { originOf } from '#src/analysis/modules/imports.js';
import { reactApiName } from '#src/analysis/react/react-api.js';
import { sourceFile } from '../../support/source-file.js';

/** The node just after the `@` in the code. */
function marked(code) {
  const file = sourceFile(code.replace('@', ''));
  return { file, node: file.tree.nodeAt(code.indexOf('@')) };
}

const KINDS = [
  ['const a = 1; { let a; @a; }', 'let'],
  ['function f() { @a; { var a; } }', 'var'],
  ['{ let a; } @a;', undefined],
  ['const a = 1; function f(b = @a) { let a; }', 'const'],
  ['(function a() { @a; });', 'function'],
  ['(function a(a) { @a; });', 'parameter'],
  ['try {} catch ({ a }) { @a; }', 'catch'],
  ['for (const [a] of b) @a;', 'const'],
  ['switch (b) { case 1: let a; default: @a; }', 'let'],
  ['type A = 1; <@A />;', undefined],
  ['import A from "a"; <@A.B />;', 'import'],
];

for (const [code, kind] of KINDS) {
  test(`resolves ${code}`, (t) => {
    const { file, node } = marked(code);
    t.is(file.scopes.resolve(node)?.kind, kind);
  });
}

test('references leave out declarations, keys, members, types and shadowed names', (t) => {
  const { file, node } = marked(
    'let @A = 1;\nx.A, { A: 1 }, (A) => A, x as A;\n({ A });\n<A></A>;\n[A] = x;\nexport { A };',
  );
  const { references, writes, isConstant } = file.scopes.resolve(node);
  const lines = (nodes) => nodes.map(({ start }) => file.source.line(start));
  t.deepEqual([lines(references), lines(writes), isConstant], [[3, 4, 5, 6], [5], false]);
});

test('an origin is followed through require, destructuring and aliases', (t) => {
  const { file, node } = marked('const kit = require("kit"); const { a: { b } } = kit; const c = b; @c;');
  t.deepEqual(originOf(file, node), { module: 'kit', path: ['a', 'b'] });
});

const REACT_NAMES = [
  ['import { memo as m } from "react"; @m;', 'memo'],
  ['import * as R from "react"; const m = R.memo; @m;', 'memo'],
  ['const { memo } = React; @memo;', 'memo'],
  ['import { memo } from "./mine"; @memo;', null],
  ['const React = { memo }; const m = React.memo; @m;', null],
  ['const a = b, b = a; @a;', null],
];

for (const [code, name] of REACT_NAMES) {
  test(`React's name in ${code}`, (t) => {
    const { file, node } = marked(code);
    t.is(reactApiName(file, node), name);
  });
}
