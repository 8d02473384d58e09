import test from 'ava';
import { FORMAT_NAMES } from '#src/report/format.js';
import { project } from '../support/project.js';

const FILES = {
  ...Object.fromEntries(
    Array.from({ length: 10 }, (_, i) => [`d${i % 3}/f${i}.jsx`, '<i class="a" />;\n'.repeat(i % 3)]),
  ),
  'broken.js': '(',
};

const report = (...severities) => [
  {
    filePath: 'a.js',
    messages: severities.map((severity) => ({ ruleId: 'a', severity, message: 'A', line: 1, column: 1 })),
  },
];
const ofShard = (index, count) => [{ filePath: '/a.js', messages: [], shard: { index, count, path: `${index}.js` } }];

test('shards from different folders merge into the report of a whole run, in every format', async (t) => {
  const folder = project(t, FILES);
  const reports = ['1.json', '2.json', '3.json'];
  for (const [i, name] of reports.entries())
    await project(t, FILES).lint(['--shard', `${i + 1}/3`, '-o', folder.path(name)]);
  t.deepEqual(
    reports.map((name) => JSON.parse(folder.read(name)).length),
    [4, 4, 3],
  );
  for (const format of FORMAT_NAMES) {
    const whole = await folder.run(['lint', '--format', format]);
    t.is(whole.code, 1);
    t.deepEqual(await folder.run(['merge', ...reports, '--format', format]), whole, format);
  }
});

test('shards of a package keep their place in the checkout', async (t) => {
  const [there, here] = [project(t, { '.git/HEAD': '', 'pkg/a.js': '(' }), project(t)];
  for (const i of [1, 2])
    await there.lint(['--shard', `${i}/2`, '-o', here.path(`${i}.json`)], { cwd: there.path('pkg') });
  const { stdout } = await here.run(['merge', '1.json', '2.json', '-f', 'json']);
  t.like(JSON.parse(stdout), [{ filePath: here.path('pkg/a.js'), fatalErrorCount: 1 }]);
});

test('the exit code is that of the findings, each of which counts once', async (t) => {
  const { run } = project(t, { clean: [], warning: report(1), error: report(2) });
  const codeOf = async (...args) => (await run(['merge', ...args])).code;
  t.is(await codeOf('clean'), 0);
  t.is(await codeOf('warning', 'warning', '--max-warnings', '1'), 0);
  t.is(await codeOf('warning', 'clean', '--max-warnings', '0'), 1);
  t.is(await codeOf('warning', 'error'), 1);
});

const BAD = {
  'a truncated report': [JSON.stringify(report(2)).slice(0, -9), /bad is cut short or damaged/],
  'an empty file': ['', /bad is cut short or damaged/],
  'another format': ['<testsuites />', /bad is not a report of `fastreact lint --format json`/],
  'other JSON': [[{ description: 'A' }], /bad is not a report .*: report\[0\] needs "filePath"/],
  'a wrong message': [report(3), /report\[0\]\.messages\[0\]\.severity must be 1 or 2/],
  'a missing shard': [ofShard(3, 3), /reports of 3 shards are needed, but there are only 1\/3, 3\/3\./],
};

for (const [title, [bad, error]] of Object.entries(BAD)) {
  test(`${title} is an error, and no report is written`, async (t) => {
    const { code, stdout, stderr } = await project(t, { good: ofShard(1, 3), bad }).run(['merge', 'good', 'bad']);
    t.deepEqual([code, stdout], [2, '']);
    t.regex(stderr, error);
  });
}

test('needs reports that exist', async (t) => {
  const { run } = project(t);
  t.regex((await run(['merge'])).stderr, /Name the reports/);
  t.like(await run(['merge', 'a.json']), {
    code: 2,
    stderr: 'fastreact: a.json cannot be read: no such file or directory (ENOENT).\n',
  });
});
