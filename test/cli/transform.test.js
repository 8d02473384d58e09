import test from 'ava';
import { execute, project } from '../support/project.js';

const HOOK = `export function useSum(items) {
  return items.map(/* @t(checked) */ (n) => n.missing.field);
}
`;

test('prints the file with both transforms applied, and leaves it as it is', async (t) => {
  const folder = project(t, { 'sum.js': HOOK });
  const { code, stdout } = await folder.run(['transform', '--name-functions', '--expose-marked', 'sum.js']);
  const named = '({ "useSum[items.map()]": (n) => n.missing.field })["useSum[items.map()]"]';
  t.is(code, 0);
  t.is(stdout, `${HOOK.replace('(n) => n.missing.field', named)}export const checked = (n) => n.missing.field;\n`);
  t.is(folder.read('sum.js'), HOOK);
});

test('a stack trace of the output carries the hint, and the map gives the original place', async (t) => {
  const folder = project(t, { 'sum.js': `${HOOK}useSum([1]);` });
  folder.write({
    'out/sum.mjs': (await folder.run(['transform', '--name-functions', '--source-map', 'sum.js'])).stdout,
  });
  const { stderr } = await execute(process.execPath, ['--enable-source-maps', folder.path('out/sum.mjs')]);
  t.true(stderr.includes(`at useSum[items.map()] (${folder.path('sum.js')}:2:55)`), stderr);
});

test('a fault in the file gives 1, and wrong usage 2', async (t) => {
  const folder = project(t, { 'a.js': '(a) => f(/* step x */ () => a);', 'b.js': 'let = = ;' });
  for (const [args, expected, message] of [
    [['--expose-marked', '--marker', 'step (\\w+)', 'a.js'], 1, /^a\.js:1:29: `x` cannot be exported: it uses `a`/],
    [['--name-functions', 'b.js'], 1, /^b\.js:1:\d+: Parsing error/],
    [['a.js'], 2, /Name a transform/],
    [['--name-functions'], 2, /Name one file/],
    [['--name-functions', 'c.js'], 2, /c\.js cannot be read: no such file/],
    [['--name-functions', '--marker', '(a)', 'a.js'], 2, /--marker goes with --expose-marked/],
  ]) {
    const { code, stdout, stderr } = await folder.run(['transform', ...args]);
    t.deepEqual([code, stdout], [expected, '']);
    t.regex(stderr, message);
  }
});
