import fs from 'node:fs';
import test from 'ava';
import { dialectOf } from '#src/syntax/parser.js';
import { parsers } from '../../support/parsers.js';

const FOLDERS = ['parsers', 'syntax'].map((name) => new URL(`../../fixtures/${name}/`, import.meta.url));

/** One line for each record, so that a failure shows which node differs. */
const linesOf = (tree) =>
  Array.from({ length: tree.count }, (_, index) => {
    const { type, start, end, head } = tree.node(index);
    return `${type} ${start}-${end} ${head} ${tree.text.slice(start, Math.min(end, start + 30))}`;
  });

function assertAgreement(t, text, dialect) {
  const expected = parsers.compact.parse(text, dialect);
  for (const name of ['core', 'wasm-web']) {
    const actual = parsers[name].parse(text, dialect);
    t.deepEqual(linesOf(actual), linesOf(expected), name);
    t.deepEqual([...actual.words], [...expected.words], name);
  }
}

for (const folder of FOLDERS) {
  for (const name of fs.readdirSync(folder)) {
    const text = fs.readFileSync(new URL(name, folder), 'utf8').replace(/^\uFEFF/, '');
    const title = `${folder.pathname.split('/').at(-2)}/${name}`;
    test(`the three parsers give the same words for ${title}`, (t) => assertAgreement(t, text, dialectOf(name)));
    for (const [ends, end] of Object.entries({ CRLF: '\r\n', CR: '\r' })) {
      test(`the three parsers give the same words for ${title} with ${ends}`, (t) =>
        assertAgreement(t, text.replace(/\r?\n/g, end), dialectOf(name)));
    }
  }
}

test('the three parsers agree on `export v from`', (t) => {
  assertAgreement(t, `export a from 'a'; export b, { c } from 'b'; export d, * as e from 'd';`, 'js');
});

test('the three parsers agree on files without code, and after a lone surrogate', (t) => {
  for (const text of ['', '\n', '/* é */', '#!/bin/sh', '"\ud83d"; a']) assertAgreement(t, text, 'js');
});

test('the three parsers agree on a space before the slash of a closing tag, and on a comment that hides it', (t) => {
  assertAgreement(t, '<a><>"x"< />{"< /a>"}<b.c><  / b.c /* d */>< /a>;', 'js');
  for (const parser of Object.values(parsers)) t.throws(() => parser.parse('<a><//* b */a>', 'js'));
});

test('the three parsers agree on an HTML comment after a statement or a comment', (t) => {
  assertAgreement(t, 'a; <!-- b\nc;\n/* d */<!-- e\nf;\n --> g\nh = /<!--/;', 'js');
});

test('the three parsers agree on a definite variable without a type', (t) => {
  assertAgreement(t, 'let a!, b /* c */ !; let d!: T\n!e; let f\n!g;', 'ts');
});
