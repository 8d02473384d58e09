import Ajv from 'ajv';
import test from 'ava';
import { createRequire } from 'node:module';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import { resultOf } from '#src/results/results.js';
import { FORMAT_NAMES, loadFormat } from '#src/report/format.js';
import { project } from '../support/project.js';

const require = createRequire(import.meta.url);
const CWD = path.resolve('/project');

const KEY = {
  ruleId: 'react/jsx-key',
  severity: 2,
  message: 'No key.',
  line: 3,
  column: 5,
  endLine: 3,
  endColumn: 9,
  help: 'Add one.',
};
const LONG = { ruleId: 'react/no-danger', severity: 1, message: 'Raw.', line: 4, column: 7, endLine: 6, endColumn: 2 };
const FATAL = { ruleId: null, severity: 2, fatal: true, message: 'Parsing error.', line: 1, column: 2 };
const result = (name, ...messages) => resultOf(path.join(CWD, name), messages);
const RESULTS = [result('src/a.jsx', KEY, LONG), result('src/b.jsx'), result('src/c.js', FATAL)];

const ODD_NAME = 'a <b> & "c",d:50%#?\n::notice::e\x1b[31m.jsx';
const ODD_TEXT = '</failure>]]>&amp; "{0}" [a](b) 100%0A\r\n::notice::b\x1b[2J\0\ud800\uffff 😀';
const ODD = [result(ODD_NAME, { ...KEY, message: ODD_TEXT, help: ODD_TEXT })];

async function render(format, results, cwd = CWD) {
  return [
    ...(await loadFormat(format))(results, { cwd, color: false, dryRun: false, sourceOf: () => `\n\n${ODD_TEXT}` }),
  ].join('');
}

/** The elements in order, as a strict parser reads them. */
function elementsOf(xml) {
  const parser = new SaxesParser();
  const elements = [];
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on('text', (text) => text.trim() && (elements.at(-1).text = text));
  parser.write(xml).close();
  return elements;
}

test('sarif is valid by the schema of version 2.1.0', async (t) => {
  const ajv = new Ajv({ schemaId: 'auto', format: 'full', allErrors: true });
  ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
  const isValid = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  for (const results of [RESULTS, ODD, []])
    t.true(isValid(JSON.parse(await render('sarif', results))), ajv.errorsText(isValid.errors));
  t.false(isValid(JSON.parse((await render('sarif', RESULTS)).replace('"error"', '"grave"'))));
});

test('sarif ties each finding to its rule and place', async (t) => {
  const [{ tool, results }] = JSON.parse(await render('sarif', RESULTS)).runs;
  t.deepEqual(
    results.map(({ ruleIndex, level }) => `${tool.driver.rules[ruleIndex].id} ${level}`),
    ['react/jsx-key error', 'react/no-danger warning', 'fatal error'],
  );
  t.regex(tool.driver.rules[1].shortDescription.text, /`key`/);
  t.is(results[0].message.text, 'No key.\nAdd one.');
  t.deepEqual(results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'src/a.jsx', uriBaseId: '%SRCROOT%' },
    region: { startLine: 3, startColumn: 5, endLine: 3, endColumn: 9 },
  });
});

test('sarif makes no placeholder, link or query of names and text', async (t) => {
  const [{ message, locations }] = JSON.parse(await render('sarif', ODD)).runs[0].results;
  const url = new URL(locations[0].physicalLocation.artifactLocation.uri, 'file:///');
  t.is(decodeURIComponent(url.pathname), `/${ODD_NAME}`);
  t.true(message.text.includes('"{{0}}" \\[a\\](b)'));
});

test('github gives one workflow command for each finding', async (t) => {
  t.deepEqual((await render('github', RESULTS)).split('\n'), [
    '::error file=src/a.jsx,line=3,endLine=3,col=5,endColumn=9,title=react/jsx-key::No key.%0AAdd one.',
    '::warning file=src/a.jsx,line=4,endLine=6,title=react/no-danger::Raw.',
    '::error file=src/c.js,line=1,endLine=1,col=2,endColumn=2,title=fatal::Parsing error.',
    '',
  ]);
  const [, file, text] = /^::error file=([^,:]*),[^:]*::(.*)\n$/.exec(await render('github', ODD));
  t.is(decodeURIComponent(file), ODD_NAME.replace('\x1b', '␛'));
  t.true(text.includes('100%250A%0D%0A::notice::b␛[2J'));
});

test('gitlab gives fingerprints that differ, and that outlast a move within the file', async (t) => {
  const issues = JSON.parse(await render('gitlab', RESULTS));
  t.like(issues, [
    {
      description: 'No key.',
      check_name: 'react/jsx-key',
      severity: 'major',
      location: { path: 'src/a.jsx', lines: { begin: 3 } },
    },
    { severity: 'minor' },
    { check_name: 'fatal', severity: 'critical' },
  ]);
  const moved = JSON.parse(
    await render('gitlab', [result('src/a.jsx', { ...KEY, line: 1 }, KEY), result('b.jsx', KEY)]),
  );
  t.is(moved[0].fingerprint, issues[0].fingerprint);
  t.is(new Set(moved.map(({ fingerprint }) => fingerprint)).size, 3);
  t.like(JSON.parse(await render('gitlab', ODD)), [{ description: ODD_TEXT, location: { path: ODD_NAME } }]);
  t.is(await render('gitlab', []), '[]\n');
});

test('junit has a failing test for each finding, and a passing one for a clean file', async (t) => {
  t.like(elementsOf(await render('junit', RESULTS)), [
    { tag: 'testsuites', tests: '4', failures: '2', errors: '1' },
    { tag: 'testsuite', name: 'src/a.jsx', tests: '2', failures: '2', errors: '0' },
    { tag: 'testcase', name: 'react/jsx-key at 3:5', classname: 'src/a.jsx' },
    { tag: 'failure', type: 'error', message: 'No key.', text: 'src/a.jsx:3:5\nNo key.\nAdd one.' },
    { tag: 'testcase' },
    { tag: 'failure', type: 'warning' },
    { tag: 'testsuite', name: 'src/b.jsx', tests: '1', failures: '0' },
    { tag: 'testcase' },
    { tag: 'testsuite', errors: '1' },
    { tag: 'testcase' },
    { tag: 'error', message: 'Parsing error.' },
  ]);
  const cases = elementsOf(await render('junit', [result('a.jsx', KEY, KEY)])).filter(({ tag }) => tag === 'testcase');
  t.not(cases[0].name, cases[1].name);
});

test('checkstyle lists the findings by file', async (t) => {
  t.deepEqual(elementsOf(await render('checkstyle', [result('a.jsx', KEY), result('b.jsx')])), [
    { tag: 'checkstyle', version: '4.3' },
    { tag: 'file', name: path.join(CWD, 'a.jsx') },
    { tag: 'error', line: '3', column: '5', severity: 'error', message: 'No key.', source: 'react/jsx-key' },
    { tag: 'file', name: path.join(CWD, 'b.jsx') },
  ]);
});

test('names and text make no markup in XML', async (t) => {
  for (const [format, count] of [
    ['checkstyle', 3],
    ['junit', 4],
  ]) {
    const elements = elementsOf(await render(format, ODD));
    t.is(elements.length, count);
    t.true(elements[1].name.endsWith('a <b> & "c",d:50%#?␊::notice::e␛[31m.jsx'));
    t.is(elements.at(-1).message, '</failure>]]>&amp; "{0}" [a](b) 100%0A␍␊::notice::b␛[2J␀\ufffd\ufffd 😀');
  }
});

test('unix gives one line for each finding', async (t) => {
  t.deepEqual((await render('unix', RESULTS)).split('\n'), [
    `${RESULTS[0].filePath}:3:5: No key. [Error/react/jsx-key]`,
    `${RESULTS[0].filePath}:4:7: Raw. [Warning/react/no-danger]`,
    `${RESULTS[2].filePath}:1:2: Parsing error. [Error]`,
    '',
    '3 problems',
    '',
  ]);
  t.is(await render('unix', [result('a.js')]), '');
});

test('no format passes on a terminal escape, or lets a text start a line', async (t) => {
  for (const format of FORMAT_NAMES) {
    t.notRegex(await render(format, ODD), /(?!\n)\p{Cc}|^\s*::notice/mu, format);
  }
});

test('code hosts get paths from the top of the checkout', async (t) => {
  const folder = project(t, { '.git/HEAD': '', 'pkg/a.js': '' });
  for (const format of ['github', 'gitlab', 'sarif', 'junit']) {
    t.regex(await render(format, [resultOf(folder.path('pkg/a.js'), [KEY])], folder.path('pkg')), /["=]pkg\/a\.js/);
  }
});
