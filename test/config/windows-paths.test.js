// The code that compares and converts paths, with `node:path` as Windows has it. None of these paths exists.
import { register } from 'node:module';
import test from 'ava';

const BUILD = import.meta.resolve('#src/index.js').replace('index.js', '');
const HOOK = `export const resolve = (name, { parentURL }, next) =>
  next(name === 'node:path' && parentURL.startsWith(${JSON.stringify(BUILD)}) ? 'node:path/win32' : name);`;
register(`data:text/javascript,${encodeURIComponent(HOOK)}`);

const { Keys } = await import('#src/cache/keys.js');
const { isInside, relativePath, upwards } = await import('#src/config/folders.js');
const { PathSpelling } = await import('#src/config/path-spelling.js');
const { withForwardSlashes } = await import('#src/config/patterns.js');
const { Workspace } = await import('#src/engine/run/discovery/workspace.js');
const { relocate } = await import('#src/migrate/globs.js');
const { default: github } = await import('#src/report/github.js');

const cwd = 'Q:\\shop';
const RULE = 'react/jsx-key';

test('folders end at the drive or the share, and relative paths have `/`', (t) => {
  t.deepEqual(upwards('Q:\\shop\\src'), ['Q:\\shop\\src', 'Q:\\shop', 'Q:\\']);
  t.deepEqual(upwards('\\\\host\\share\\a'), ['\\\\host\\share\\a', '\\\\host\\share\\']);
  t.true(isInside('Q:\\', cwd));
  t.false(isInside(cwd, 'Q:\\shop2\\a.js'));
  t.is(relativePath(cwd, 'Q:\\shop\\src\\a.js'), 'src/a.js');
  t.is(relativePath(cwd, 'q:\\SHOP\\src\\a.js'), 'src/a.js');
  t.is(relativePath(cwd, 'Q:\\kit\\a.js'), '../kit/a.js');
});

test('a path gets one spelling, whatever its slashes and the case of its drive', (t) => {
  for (const name of ['src/a.js', '.\\src\\a.js', 'q:\\shop\\src\\a.js', 'q:/shop/src/a.js'])
    t.is(new PathSpelling(cwd).ofFile(name), 'Q:\\shop\\src\\a.js', name);
  t.is(new PathSpelling('q:\\shop').ofFile('Q:\\shop\\a.js'), 'q:\\shop\\a.js');
});

test('a backslash parts names, but escapes a bracket in a pattern that has `/`', (t) => {
  t.is(withForwardSlashes('app\\[id]\\*.tsx'), 'app/[id]/*.tsx');
  t.is(withForwardSlashes('app/\\[id\\]/src\\a.tsx'), 'app/\\[id\\]/src/a.tsx');
});

test("a configuration's patterns match paths with backslashes and a lower-case drive", async (t) => {
  const overrides = [{ files: ['old/**', '*.test.js'], rules: { [RULE]: 'warn' } }];
  const workspace = new Workspace({ cwd, config: { rules: { [RULE]: 'error' }, ignores: ['gen'], overrides } });
  const severityOf = async (file) => (await workspace.configOf(file))?.rules[RULE].severity;
  const files = ['src\\a.js', 'q:\\shop\\old\\deep\\a.js', 'src\\a.test.js', 'q:/shop/gen/a.js', 'R:\\shop\\gen\\a.js'];
  t.deepEqual(await Promise.all(files.map(severityOf)), [2, 1, 1, undefined, 2]);
});

test('--ignore-pattern takes backslashes and absolute paths', async (t) => {
  for (const pattern of ['src\\a.js', '.\\src\\*.js', 'Q:\\shop\\src\\a.js', 'q:/shop/src/**']) {
    const workspace = new Workspace({ cwd, config: {}, ignorePatterns: [pattern] });
    t.is(await workspace.configOf('src\\a.js'), null, pattern);
    t.not(await workspace.configOf('lib\\a.js'), null, pattern);
  }
});

test('the cache names a file as on any other system, and finds it again', (t) => {
  const keys = new Keys(cwd, 'shop');
  const files = ['Q:\\shop\\src\\a.js', 'Q:\\kit\\a.js', 'R:\\kit\\a.js'];
  const names = files.map((file) => keys.pathOf(file));
  t.deepEqual(names, ['src/a.js', '../kit/a.js', 'R:/kit/a.js']);
  t.deepEqual(
    names.map((name) => keys.fileAt(name)),
    files,
  );
});

test('annotations and migrated patterns have `/`', (t) => {
  const messages = [{ ruleId: RULE, severity: 2, message: 'No key.', line: 1, column: 1 }];
  const [annotation] = github([{ filePath: 'Q:\\shop\\src\\a.js', messages }], { cwd });
  t.regex(annotation, /^::error file=src\/a\.js,/);
  t.deepEqual(relocate('*.js', 'Q:\\shop\\apps\\web', cwd), ['apps/web/*.js']);
});
