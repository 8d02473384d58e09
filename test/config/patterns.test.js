import test from 'ava';
import { ConfigFinder } from '#src/config/config-finder.js';
import { globSteps } from '#src/config/glob-steps.js';
import { PatternTree } from '#src/config/pattern-tree.js';
import { globTest, pathTest } from '#src/config/patterns.js';
import { project } from '../support/project.js';
import { seeded } from '../support/seeded.js';

const NAMES = ['a', 'b', 'ab', 'aa', 'a.js', 'b.ts', '.a', '[a]', '(a)', '$a', '@a', 'a+b', '!a', '{a,b}', 'a b'];
const PIECES =
  String.raw`a a b .js .ts * * ** ? + @ ! $ ^ . [a] [ab] [^a] [!a] [.-b] (a) (a|b) @(a|b) !(a) *(a) +(a) ?(a/b)
  {a,b} {,a} {a/b,b} {**,a} {a..b} .{js,ts} {a,{b,a*}} | \[ \* \/ "a" { ( [ ] , /`.split(/\s+/);

test('a list matches the paths that its globs do one by one, on random globs', async (t) => {
  const faults = [];
  let matched = 0;
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 1500); seed++) {
    const { pick, some } = seeded(seed);
    const name = () => pick([pick(NAMES), '**', some(1, 3, () => pick(PIECES)).join('')]);
    const glob = some(1, 3, name).join('/');
    if (/^\.?\/|^!|\/$/.test(glob)) continue;
    const [plain, listed] = [await globTest(glob), await pathTest([glob], '/p')];
    const paths = some(60, 60, () => some(1, 3, () => pick(NAMES)).join('/'));
    matched += paths.filter(plain).length;
    const differing = paths.find((path) => plain(path) !== listed(`/p/${path}`));
    if (differing) faults.push(`${glob} on ${differing}`);
  }
  t.deepEqual(faults, []);
  t.true(matched > 1000);
});

test('a path meets only its own pattern among thousands', (t) => {
  const kinds = [
    's/d#/f.jsx',
    '**/d#/**',
    '**/F#.*',
    '**/*.x#.js',
    '**/*-#-*',
    'app/(a)/[id]/p#/*.{js,ts}',
    '{a,b}/e#/**',
  ];
  const paths = ['s/d7/g.jsx', 'x/F7.js', 'x/a.x7.js', 'x/a-7-b.js', 'app/(a)/[id]/p7/a.ts', 'b/e7/a.js'];
  const tree = new PatternTree();
  for (const kind of kinds)
    for (let i = 0; i < 500; i++) for (const steps of globSteps(kind.replace('#', i))) tree.root.add(steps, i);
  for (const path of paths)
    t.deepEqual(
      tree.nodesAt(path).flatMap(({ values }) => values),
      [7],
      path,
    );
});

test('overrides apply in their order, and those that say the same share one configuration', async (t) => {
  const override = (files, severity, ignores) => ({ files, ignores, rules: { 'react/jsx-key': severity } });
  const overrides = [
    override('./a.js', 0),
    override('*.js', 1, ['./a.js', './d.js']),
    override(['x/**', '!x/c.js'], 2),
    override('./d.js', 0),
  ];
  const region = await new ConfigFinder({ cwd: '/p', config: { overrides } }).regionOf('/p');
  const [a, b, c, d] = ['a.js', 'x/b.js', 'x/c.js', 'd.js'].map((name) => region.configOf(`/p/${name}`));
  t.deepEqual(
    [b, c].map(({ rules }) => rules['react/jsx-key'].severity),
    [2, 1],
  );
  t.is(a, d);
});

test('the command obeys long lists of ignores and overrides', async (t) => {
  const names = Array.from({ length: 1000 }, (_, i) => `d${i}/a.js`);
  const overrides = names.map((name) => ({ files: [name], rules: { 'react/no-find-dom-node': 'error' } }));
  const folder = project(t, { 'fastreact.config.json': { ignores: names.filter((_, i) => i % 2), overrides } });
  for (const name of ['d500/a.js', 'd501/a.js', 'd502/b.js']) folder.write({ [name]: 'findDOMNode(a);' });
  t.like(await folder.lint(), { files: ['d500/a.js', 'd502/b.js'], findings: ['d500/a.js:1 react/no-find-dom-node'] });
});
