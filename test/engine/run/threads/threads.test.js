import test from 'ava';
import { CLI, execute, project } from '../../../support/project.js';

const FINDING = '<label for="a" />;\n';
const emptyFiles = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`src/${i}.js`, '']));

async function lint(folder, nodeFlags, flags = []) {
  const args = [...nodeFlags, CLI, 'lint', 'src', '--no-cache', '-f', 'unix', '--stats', 'stats.json', ...flags];
  const run = await execute(process.execPath, args, { cwd: folder.root });
  return { ...run, threads: JSON.parse(folder.read('stats.json')).threads };
}

test('where workers are forbidden, one thread lints every file, and names the one that it cannot read', async (t) => {
  const folder = project(t, {
    ...emptyFiles(100),
    'src/large.jsx': `${FINDING}/*${' '.repeat(3 * 2 ** 20)}*/`,
    'src/flow.js': '// @flow\nlet a: ?T;',
  });
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const forbidding = [`--${permission}`, '--allow-fs-read=*', '--allow-fs-write=*', '--no-warnings'];
  const run = await lint(folder, forbidding, ['--threads', '2']);
  t.like(run, { code: 1, stderr: '', threads: 1 });
  t.regex(run.stdout, /large\.jsx:1:8: .*no-unknown-property/);
  t.regex(run.stdout, /flow\.js:.*Flow is parsed by @swc\/core, which cannot run/);
});

/** A script that makes the process see a host with 64 cores, and these files of Linux's control groups. */
const container = (files) => `
  const fs = require('node:fs');
  const [files, read] = [${JSON.stringify(files)}, fs.readFileSync];
  fs.readFileSync = (file, ...rest) => /^\\/(proc|sys)\\//.test(file) ? files[file] ?? read('') : read(file, ...rest);
  require('node:os').availableParallelism = () => 64;`;

(process.platform === 'linux' ? test : test.skip)("a container's CPU quota bounds the threads", async (t) => {
  const folder = project(t, emptyFiles(1200));
  const threadsIn = async (files) => {
    folder.write({ 'container.cjs': container(files) });
    return (await lint(folder, ['--require', './container.cjs'])).threads;
  };
  const version2 = { '/proc/self/cgroup': '0::/pod/app\n', '/sys/fs/cgroup/pod/app/cpu.max': 'max 100000\n' };
  t.is(await threadsIn(version2), 3);
  t.is(await threadsIn({ ...version2, '/sys/fs/cgroup/pod/cpu.max': '200000 100000\n' }), 2);
  const version1 = {
    '/proc/self/cgroup': '5:cpuset:/\n4:cpu,cpuacct:/docker/app\n',
    '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '25000\n',
    '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
  };
  t.is(await threadsIn(version1), 1);
});

test('a run that proves long shares its rules with the worker, and lints each file once', async (t) => {
  const names = Array.from({ length: 600 }, (_, i) => `src/${i}.jsx`).sort();
  const folder = project(t, {
    ...Object.fromEntries(names.map((name) => [name, FINDING])),
    'slow.cjs': 'let user = 0; process.cpuUsage = () => ({ user: (user += 1e8), system: 0 });',
  });
  const run = await lint(folder, ['--require', './slow.cjs'], ['--threads', '2']);
  t.like(run, { code: 1, stderr: '', threads: 2 });
  t.deepEqual(run.stdout.match(/src\/\d+\.jsx(?=:1:8: .*no-unknown-property)/g), names);
});
