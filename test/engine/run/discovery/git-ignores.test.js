import fs from 'node:fs';
import test from 'ava';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { execute, project } from '../../../support/project.js';
import { repository } from '../../../support/repository.js';
import { seeded } from '../../../support/seeded.js';
import { watching } from '../../../support/watching.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const BROKEN = 'throw new Error("loaded");';

const FOLDERS = ['a', 'b', 'A', 'ab', 'a b', 'é', '[a]', 'c.js'];
const FILES = ['a.js', 'b.js', 'B.js', 'ab.js', 'a.b.js', '#a.js', '!a.js', 'é.js', 'É.js', ' a.js', '-.js', '].js'];
const WILD =
  String.raw`* ** *** ? ?? *.js ?.js ??.js a* *b* *a*b* a*.js *.b.* [ab] [!a]* [^a].js [a-b].js [b-a].js []a].js
  [!]].js [a\]].js [a-].js [[:upper:]]* [[:alpha:]-].js [[:no:]a].js [a/b] [a \#a.js \!a.js \[a] a\ b a\ é* [é]*`.split(
    /(?<!\\)\s+/,
  );

function randomIgnoreFile({ pick, some }) {
  const name = () => pick(pick([FOLDERS, FILES, WILD, WILD]));
  const glob = () => pick([[name()], [name()], some(2, 3, name), [name(), '**', name()]]).join('/');
  const line = () => pick(['', '', '!']) + pick(['', '', '', '/', '**/']) + glob() + pick(['', '', '', '/', ' ', '\r']);
  return `${pick(['', '', '\ufeff', '# a\n'])}${some(1, 6, line).join('\n')}\n`;
}

test('discovery finds the files that git lists, on random trees and patterns', async (t) => {
  const folder = repository(t);
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 40); seed++) {
    const random = seeded(seed);
    const folders = random.some(6, 10, () => [`s${seed}`, ...random.some(0, 3, () => random.pick(FOLDERS))].join('/'));
    const ruled = [`s${seed}`, ...random.some(1, 4, () => random.pick(folders))];
    const ignoreFiles = Object.fromEntries(
      [...ruled.map((one) => `${one}/.gitignore`), '.git/info/exclude', 'global'].map((name) => [
        name,
        randomIgnoreFile(random),
      ]),
    );
    ignoreFiles['.gitignore'] = '!/s*/\n';
    ignoreFiles['.git/config'] = `[core]\nexcludesFile = global\nignoreCase = ${seed % 3 === 0}\n`;
    folder.write({
      ...empty(...folders.flatMap((one) => random.some(3, 6, () => `${one}/${random.pick(FILES)}`))),
      ...ignoreFiles,
    });
    const listed = folder.git('ls-files', '-z', '--others', '--exclude-standard').split('\0');
    const expected = listed
      .filter((name) => name.endsWith('.js'))
      .map(folder.path)
      .sort();
    // A search may start at the top, or anywhere below.
    for (const start of [folder.root, ...expected.slice(0, 1).map((file) => file.replace(/\/[^/]*$/, ''))]) {
      const { targets } = await new Workspace({ cwd: start, errorOnUnmatchedPattern: false }).discover(['.']);
      const below = expected.filter((file) => file.startsWith(`${start}/`));
      t.deepEqual(
        targets.map(({ path }) => path),
        below,
        `seed ${seed}: ${JSON.stringify(ignoreFiles)}`,
      );
    }
    fs.rmSync(folder.path(`s${seed}`), { recursive: true });
  }
});

test('a nested file takes back a folder that an outer one ignores', async (t) => {
  const folder = repository(t);
  folder.write({
    ...empty('build/a.js', 'pkg/src/build/a.js'),
    '.gitignore': 'build/',
    'pkg/.gitignore': '!src/build/',
  });
  t.deepEqual((await folder.lint()).files, ['pkg/src/build/a.js']);
});

test('inner repositories, submodules and linked work trees go by their own patterns', async (t) => {
  const folder = repository(t, { '.gitignore': 'a.js\n/gone\n' });
  folder.git('init', 'inner');
  folder.git('init', 'gone');
  folder.git('init', '--separate-git-dir', '.git/sub', 'sub');
  folder.git('worktree', 'add', 'linked');
  for (const top of ['.', 'inner', 'gone', 'sub', 'linked'])
    folder.write(empty(`${top}/a.js`, `${top}/b.js`, `${top}/c.js`));
  folder.write({ '.git/info/exclude': 'b.js', 'inner/.git/info/exclude': 'c.js', '.git/sub/info/exclude': '/c.js' });
  const expected = ['c.js', 'inner/a.js', 'inner/b.js', 'linked/c.js', 'sub/a.js', 'sub/b.js'];
  t.deepEqual((await folder.lint()).files, expected);
  t.deepEqual((await folder.lint(['sub'])).files, expected.slice(-2));
});

test('watch mode follows .git/info/exclude', async (t) => {
  const folder = repository(t);
  folder.write({ 'a.js': 'findDOMNode(a);' });
  const watch = watching(t, folder);
  await watch.reports(['a.js:1 react/no-find-dom-node']);
  folder.write({ '.git/info/exclude': 'a.js' });
  await watch.reports([]);
});

const USER_SETTINGS = {
  'the default file': {},
  'core.excludesFile': { '.gitconfig': '[user]\n\tname = "a;b"\n[Core] ExcludesFile = "~/my "list  # why\n' },
  'an empty core.excludesFile': { '.gitconfig': '[core]\nexcludesfile =\n' },
  'a subsection and a comment': { '.gitconfig': '[core "x"]\nexcludesfile = ~/my list\n[core]\n;ignorecase\n' },
  'a value over two lines': { '.gitconfig': '[alias]\nx = a \\\n[core]\nignorecase\n' },
  'core.ignoreCase': { '.config/git/config': '[core]\r\n\tignorecase\r\n' },
  'an include': { '.gitconfig': '[include]\npath = more\n' },
  'an include for this folder': { '.gitconfig': '[includeIf "gitdir/i:FASTREACT-TEST-*/"]\npath = ~/more\n' },
  'an include for another folder': { '.gitconfig': '[includeIf "gitdir:~/work/"]\npath = ~/more\n' },
  'an include for this branch': { '.gitconfig': '[includeIf "onbranch:ma*"]\npath = more\n' },
};

for (const [title, files] of Object.entries(USER_SETTINGS)) {
  test(`reads the user's settings as git does: ${title}`, async (t) => {
    const more = '[core]\nexcludesfile = ~/my list\n';
    const home = project(t, { '.config/git/ignore': 'a.js\nC.js', 'my list': 'b.js', more, ...files });
    const folder = repository(t);
    folder.write(empty('a.js', 'b.js', 'c.js'));
    const env = { HOME: home.root, GIT_CONFIG_GLOBAL: undefined, XDG_CONFIG_HOME: undefined };
    const { stdout } = await execute('git', ['ls-files', '--others', '--exclude-standard'], { cwd: folder.root, env });
    t.deepEqual((await folder.lint(['--no-cache'], { env })).files, stdout.trim().split('\n'));
  });
}

test('--staged and --changed lint a tracked file whatever .gitignore says', async (t) => {
  const folder = repository(t, empty('lib/a.js', 'lib/same.js', 'lib/old.js', 'b.js'));
  folder.commit({ '.gitignore': 'lib/', 'lib/untracked.js': '', 'fastreact.config.json': { ignores: ['lib/old.js'] } });
  folder.write({ 'lib/a.js': ';', 'lib/old.js': ';' });
  folder.git('add', '--update');
  for (const args of [['--staged'], ['--changed', 'HEAD'], ['**/a.js', '--changed', 'HEAD'], ['*/*.js', '--staged']])
    t.deepEqual((await folder.lint(args)).files, ['lib/a.js']);
});

test('--changed counts the files that an edit of .gitignore brings back', async (t) => {
  const folder = repository(t, empty('lib/a.js', 'pkg/b.js', 'pkg/c.js', 'still/d.js', 'e.js'));
  folder.commit({ '.gitignore': 'lib/\nstill/\n', 'pkg/.gitignore': 'b.js' });
  folder.write({ '.gitignore': 'still/\n' });
  fs.rmSync(folder.path('pkg/.gitignore'));
  t.deepEqual((await folder.lint(['--changed', 'HEAD'])).files, ['lib/a.js', 'pkg/b.js']);
});

test('a configuration inside an ignored folder is never loaded', async (t) => {
  const folder = repository(t);
  for (const name of ['vendor', 'vendor/deep', 'gen', 'old', 'tmp', 'out', 'dist', 'own'])
    folder.write({ [`${name}/fastreact.config.mjs`]: BROKEN, [`${name}/a.js`]: '' });
  folder.write({ ...empty('a.js', 'lib/keep.js', 'lib/b.js'), '.gitignore': 'out\ndist/*', 'own/.gitignore': '*' });
  folder.write({
    'fastreact.config.json': { ignores: ['vendor', 'gen/**', 'old/**/*', 'tmp/*', 'lib/**', '!lib/keep.js'] },
  });
  folder.git('add', '--all');
  const named = ['a.js', 'lib', 'vendor/deep/a.js', 'gen', 'vendor/deep', '--no-error-on-unmatched-pattern'];
  for (const args of [[], ['--staged'], named])
    t.like(await folder.lint(args), { code: 0, files: ['a.js', 'lib/keep.js'] });
  t.is((await folder.lint(['--stdin', '--stdin-filename', 'vendor/a.js'], { input: '' })).code, 0);
});

test("an editor's lock link is no error", async (t) => {
  const folder = project(t, empty('App.jsx'));
  fs.symlinkSync('me@host.123:456', folder.path('.#App.jsx'));
  t.like(await folder.lint(), { code: 0, files: ['App.jsx'], stderr: '' });
});
