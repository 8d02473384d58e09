import fs from 'node:fs';
import { parse } from '@typescript-eslint/typescript-estree';
import test from 'ava';
import { copyProgram } from '#src/plugins/estree/program.js';
import { copyComments, copyTokens } from '#src/plugins/estree/tokens.js';
import { sourceFile } from '../support/source-file.js';

const FOLDER = new URL('../fixtures/syntax/', import.meta.url);

/** Each field that has a value, as a line. Null and undefined differ; undefined and absent do not. */
function fieldsOf(value, place = '', lines = []) {
  if (typeof value !== 'object' || value === null || value instanceof RegExp) lines.push(`${place} = ${value}`);
  else {
    const own = value.type ? `${value.type}@${value.range[0]}` : place;
    for (const [key, inner] of Object.entries(value))
      if (inner !== undefined && !['parent', 'sourceType', 'tokens', 'comments'].includes(key))
        fieldsOf(inner, `${own}.${key}`, lines);
  }
  return lines;
}

function differences(ours, theirs) {
  const [a, b] = [new Set(fieldsOf(ours)), new Set(fieldsOf(theirs))];
  return [
    ...[...a].filter((one) => !b.has(one)).map((one) => `+ ${one}`),
    ...[...b].filter((one) => !a.has(one)).map((one) => `- ${one}`),
  ];
}

for (const name of fs.readdirSync(FOLDER)) {
  const text = fs.readFileSync(new URL(name, FOLDER), 'utf8').replace(/^\uFEFF/, '');
  const reference = () =>
    parse(text, { filePath: name, jsx: !name.endsWith('.ts'), range: true, loc: true, tokens: true, comment: true });

  test(`the copy of ${name} has the fields of typescript-estree's tree`, (t) => {
    t.deepEqual(differences(copyProgram(sourceFile(text, name)), reference()), []);
  });

  test(`${name} has typescript-estree's tokens and comments`, (t) => {
    const [file, { tokens, comments }] = [sourceFile(text, name), reference()];
    // Unlike ESLint's own parser, typescript-estree has JSX names in `{a.b}`, and keywords in `<this.Row>` and `{ with: … }`.
    const typeOf = ({ type, value }) =>
      type === 'JSXIdentifier' || value === 'this' || value === 'with' ? 'Identifier' : type;
    const listed = (all) => all.map((one) => `${one.range} ${typeOf(one)} ${one.value}`);
    t.deepEqual(listed(copyTokens(file)), listed(tokens));
    t.deepEqual(listed(copyComments(file).filter(({ type }) => type !== 'Shebang')), listed(comments));
  });
}
