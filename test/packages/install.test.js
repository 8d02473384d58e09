// The package as users get it: from a tarball and from git, into an empty folder, with no Rust.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { installed } from '../support/installed.js';
import { execute, project, ROOT } from '../support/project.js';

const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];
const hasRust = (folder) => ['cargo', 'rustc'].some((name) => fs.existsSync(path.join(folder, name)));
// npm tells its scripts of this project through the environment, which a user's shell would not have.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) =>
      /^npm_(package|lifecycle|config_local)/.test(name) ? [[name, undefined]] : [],
    ),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !hasRust(folder) && !folder.includes('node_modules'))
    .join(path.delimiter),
};

async function succeed(program, args, cwd) {
  const { code, stdout, stderr } = await execute(program, args, { cwd, env });
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-install-'));
const repository = path.join(scratch, 'repository');
let packed;
let tools;

test.before(async () => {
  // Packing builds, so it happens in a copy: other tests are running the build in this one.
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const file of files.split('\0').filter((one) => one && fs.existsSync(path.join(ROOT, one)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Copy'],
  ]) {
    await succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], repository);
  }
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(repository, 'node_modules'), 'junction');
  const listing = await succeed('npm', ['pack', '--json', '--pack-destination', scratch], repository);
  [packed] = JSON.parse(listing.slice(listing.indexOf('[')));
  packed.path = path.join(scratch, packed.filename);
  tools = await installed({ '@arethetypeswrong/cli': '0.18.5', publint: '0.3.25', pnpm: '10.34.10' });
});

test.after.always(() => fs.rmSync(scratch, { recursive: true, force: true }));

const USE = `import { defineConfig, lintText, type LintResult } from 'fastreact';
const result: LintResult = await lintText('<a for="b" />', { config: defineConfig({ extends: ['recommended'] }) });
console.log(result.messages[0]?.ruleId);
// @ts-expect-error
defineConfig({ rules: { 'react/jsx-kye': 'error' } });
`;

async function works(t, program, args) {
  const many = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`src/f${i}.js`, '']));
  const folder = project(t, {
    ...many,
    'package.json': { type: 'module' },
    'src/flow.js': '// @flow\nlet a: ?T = <a for="b" />;',
    'use.ts': USE,
  });
  await succeed(program, args, folder.root);
  const lint = await execute(
    folder.path('node_modules/.bin/fastreact'),
    ['lint', 'src', '--threads', '2', '-f', 'unix'],
    { cwd: folder.root, env },
  );
  t.like(lint, { code: 1, stderr: '' });
  t.regex(lint.stdout, /flow\.js:2:16: .*react\/no-unknown-property/);
  const compiler = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  await succeed(
    process.execPath,
    [compiler, 'use.ts', '--strict', '--module', 'nodenext', '--target', 'es2022'],
    folder.root,
  );
  t.is(await succeed(process.execPath, ['use.js'], folder.root), 'react/no-unknown-property\n');
}

test.serial('installs from the tarball', (t) => works(t, 'npm', ['install', ...QUIET, packed.path]));

test.serial('installs from the tarball with --ignore-scripts', (t) =>
  works(t, 'npm', ['install', ...QUIET, '--ignore-scripts', packed.path]),
);

test.serial('installs under pnpm', (t) =>
  works(t, path.join(tools, '.bin/pnpm'), ['add', '--store-dir', path.join(scratch, 'store'), packed.path]),
);

test.serial('installs from a git URL', (t) =>
  works(t, 'npm', ['install', ...QUIET, `git+${pathToFileURL(repository)}`]),
);

test('the package holds only what runs', (t) => {
  const others = packed.files.map((file) => file.path).filter((file) => !/^dist\/([^/]+|types\/.*\.d\.ts)$/.test(file));
  t.deepEqual(others.sort(), ['LICENSE', 'README.md', 'THIRD-PARTY-NOTICES.md', 'package.json']);
});

test('publint and attw find no fault', async (t) => {
  await t.notThrowsAsync(succeed(path.join(tools, '.bin/publint'), ['run', packed.path, '--strict'], scratch));
  await t.notThrowsAsync(
    succeed(path.join(tools, '.bin/attw'), [packed.path, '--profile', 'esm-only', '--no-definitely-typed'], scratch),
  );
});
