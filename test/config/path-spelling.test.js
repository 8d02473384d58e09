import test from 'ava';
import { lintFiles, lintText } from '#src/index.js';
import { project } from '../support/project.js';
import { repository } from '../support/repository.js';

const FAULT = 'findDOMNode(a);\n';
const RULE = 'react/no-find-dom-node';
const CONFIG = {
  rules: { [RULE]: 'error' },
  ignores: ['gen/**'],
  overrides: [{ files: ['old/**'], rules: { [RULE]: 'off' } }],
};
const SOURCES = { 'gen/a.js': FAULT, 'old/a.js': FAULT, 'src/a.js': FAULT };

/** Gives the paths of the project through a link to it. */
function linkTo(t, folder) {
  const outside = project(t);
  outside.link({ link: folder.root });
  return (name = '') => outside.path(`link/${name}`);
}

test('patterns match a path that is named through a link', async (t) => {
  const folder = project(t, { ...SOURCES, 'lint.json': CONFIG });
  const linked = linkTo(t, folder);
  const expected = { files: ['old/a.js', 'src/a.js'], findings: [`src/a.js:1 ${RULE}`] };
  for (const paths of [[linked()], [linked('*/a.js')], [...Object.keys(SOURCES).map(linked), 'src/a.js']])
    t.like(await folder.lint([...paths, '-c', linked('lint.json')]), expected);
  const stdin = ['--stdin', '--stdin-filename', linked('src/new/a.js'), '--ignore-pattern', 'src/new'];
  t.like(await folder.lint(stdin, { input: FAULT }), { code: 0, stdout: '[]\n' });
});

test('--staged, --changed and the baseline know a file that is named through a link', async (t) => {
  const folder = repository(t, {});
  const linked = linkTo(t, folder);
  folder.stage({ 'src/a.js': FAULT });
  for (const path of [linked(), linked('src/a.js'), linked('src/*.js')])
    for (const flags of [['--staged'], ['--changed', 'HEAD']])
      t.like(await folder.lint([path, ...flags]), { code: 1, files: ['src/a.js'] });
  t.is((await folder.lint([linked('src'), '--suppress-all'])).code, 0);
  t.deepEqual(JSON.parse(folder.read('fastreact-suppressions.json')).files, { 'src/a.js': { [RULE]: 1 } });
});

test('the API matches either spelling, and reports files as its cwd is spelled', async (t) => {
  const folder = project(t, SOURCES);
  const linked = linkTo(t, folder);
  const options = { cwd: linked(), config: CONFIG };
  const results = await lintFiles(folder.root, { ...options, cache: false });
  t.deepEqual(
    results.map(({ filePath, errorCount }) => [filePath, errorCount]),
    [
      [linked('old/a.js'), 0],
      [linked('src/a.js'), 1],
    ],
  );
  const filename = folder.path('old/new.js');
  t.like(await lintText(FAULT, { ...options, filename }), { filePath: filename, errorCount: 0 });
});

test("a parent configuration's patterns stay its own where it is extended through a link", async (t) => {
  const folder = project(t, { 'base.json': { ignores: ['pkg/gen'] }, 'pkg/gen/a.js': '', 'pkg/a.js': '' });
  folder.write({ 'pkg/fastreact.config.json': { extends: [linkTo(t, folder)('base.json')] } });
  t.deepEqual((await folder.lint()).files, ['pkg/a.js']);
});

test("the project's configuration governs what is behind a link that leads out of it", async (t) => {
  const folder = project(t, { 'fastreact.config.json': CONFIG });
  folder.link({ old: project(t, { 'a.js': FAULT }).root });
  for (const path of ['old', linkTo(t, folder)('old/a.js')])
    t.like(await folder.lint([path]), { code: 0, files: ['old/a.js'] });
});
