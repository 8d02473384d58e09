import fs from 'node:fs';
import test from 'ava';
import { CLOSED, CLOSING, OPEN } from '../support/hardship.js';
import { project } from '../support/project.js';
import { repository } from '../support/repository.js';

const INHERITED = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];

const SOURCE = `import React from 'react';
function A(props) { return <div NAME={props.NAME} NAME="1"><NAME.B /><NAME /><B NAME /></div>; }
A.propTypes = { NAME: PropTypes.NAME, other: PropTypes.shape({ NAME: PropTypes.string }) };
A.defaultProps = { NAME: 1 };
function C({ NAME }) { useEffect(() => NAME.NAME(), []); return <a rel="NAME" sandbox="NAME">{NAME}</a>; }
class D extends React.Component { state = { NAME: 1 }; static NAME() {} render() { return React.NAME(this.props.NAME); } }
`;

const CONFIG = `{
  "extends": ["react/all", "recommended"],
  "globals": { "NAME": true },
  "settings": { "NAME": { "NAME": 1 }, "linkComponents": ["NAME"] },
  "rules": {
    "react/forbid-elements": ["error", { "forbid": ["NAME"] }],
    "react/forbid-dom-props": ["error", { "forbid": ["NAME"] }],
    "react/forbid-component-props": ["error", { "forbid": ["NAME"] }],
    "react/sort-comp": ["error", { "order": ["render", "NAME"], "groups": { "NAME": ["state"] } }],
    // Sorting goes by the spelling, and every props object does have an inherited member.
    "react/prop-types": "off", "react/sort-prop-types": "off", "react/jsx-sort-props": "off"
  }
}`;

test('names that objects inherit are props and options like any other', async (t) => {
  const folder = project(t);
  const names = INHERITED.flatMap((name) => [name, `${name.slice(0, -3)}x${name.slice(-2)}`]);
  for (const name of names) {
    folder.write({
      [`${name}/fastreact.config.json`]: CONFIG.replaceAll('NAME', name),
      [`${name}/${name}.jsx`]: SOURCE.replaceAll('NAME', name),
    });
  }
  const { results, files } = await folder.lint();
  const findings = (name) =>
    results[files.indexOf(`${name}/${name}.jsx`)].messages.map((m) => `${m.line}:${m.column} ${m.ruleId}`);
  for (let i = 0; i < names.length; i += 2) {
    t.deepEqual(findings(names[i]), findings(names[i + 1]), names[i]);
    t.true(findings(names[i]).some((finding) => finding.endsWith('forbid-elements')));
  }
});

test('they are folders like any other, in the cache and in the baseline', async (t) => {
  const files = Object.fromEntries(INHERITED.toSorted().map((name) => [`${name}/${name}.jsx`, OPEN]));
  const folder = project(t, { ...CLOSING, ...files });
  t.is((await folder.lint()).findings.length, INHERITED.length);
  t.like(await folder.lint(['--suppress-all', '--stats', 'stats.json']), { code: 0, files: Object.keys(files) });
  t.like(JSON.parse(folder.read('stats.json')), { cached: INHERITED.length });
});

test('they are no rule, format, parser, preset or command', async (t) => {
  const folder = project(t, { 'a.js': '', 'preset.json': { extends: 'constructor' } });
  for (const args of [
    ['constructor'],
    ['lint', '--rule', '__proto__: 2'],
    ['lint', '--format', 'constructor'],
    ['lint', '--parser', 'toString'],
    ['lint', '--constructor'],
    ['lint', '--config', 'preset.json'],
  ]) {
    const { code, stderr } = await folder.run(args);
    t.is(code, 2);
    t.notRegex(stderr, /Crashed/);
  }
});

test('a file name is no flag, shell word or pathspec', async (t) => {
  const names = ['$(touch made).jsx', '*.jsx', '--cached.jsx', ':(glob)a.jsx', 'a\n"b".jsx'];
  const folder = repository(t, { ...CLOSING, 'other.jsx': OPEN });
  folder.stage(Object.fromEntries(names.map((name) => [name, OPEN])));
  t.deepEqual((await folder.lint(['--changed', 'main'])).files, names);
  t.deepEqual((await folder.lint(['--', '--cached.jsx'])).files, ['--cached.jsx']);
  t.like(await folder.lint(['--staged', '--fix']), { code: 0, files: names });
  for (const name of names) t.deepEqual([folder.read(name), folder.git('show', `:0:./${name}`)], [CLOSED, CLOSED]);
  t.deepEqual([fs.existsSync(folder.path('made')), folder.read('other.jsx')], [false, OPEN]);
});

test('a git ref is no flag or shell word', async (t) => {
  const folder = repository(t, { 'a.js': '' });
  for (const ref of ['--output=made', 'main; touch made', '$(touch made)']) {
    const { code, stderr } = await folder.run(['lint', `--changed=${ref}`]);
    t.is(code, 2);
    t.true(stderr.includes(`"${ref}" is not a branch, tag or commit`));
  }
  t.false(fs.existsSync(folder.path('made')));
});

test('the code that is linted, and what it imports, is never run', async (t) => {
  const code = "import fs from 'node:fs';\nfs.writeFileSync('made', '');\nexport const count = 0;\n";
  const folder = project(t, { 'b.mjs': code, 'a.jsx': "import { count } from './b.mjs';\n<p>{count && <b />}</p>;" });
  t.deepEqual((await folder.lint(['--fix'])).files, ['a.jsx', 'b.mjs']);
  t.false(fs.existsSync(folder.path('made')));
});
