import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { lintText } from '#src/index.js';
import { execute, project, ROOT } from '../../../support/project.js';

const RULE = 'fastreact/no-leaked-conditional-rendering';
const CONFIG = { rules: { [RULE]: ['error', { allowReactNode: true }] } };

/** As aliases beside TypeScript 5, they would take over its `tsc` command. So they get folders of their own. */
async function installed(version) {
  if (version === '5') return path.join(ROOT, 'node_modules/typescript');
  const cwd = path.join(ROOT, 'node_modules/.cache/fastreact-tests', `typescript-${version}`);
  const done = path.join(cwd, 'package-lock.json');
  if (!fs.existsSync(done)) {
    fs.mkdirSync(cwd, { recursive: true });
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies: { typescript: version } }));
    const { code, stderr } = await execute('npm', ['install', '--no-audit'], {
      cwd,
      shell: process.platform === 'win32',
    });
    if (code !== 0) throw new Error(`TypeScript ${version} could not be installed: ${stderr}`);
  }
  return path.join(cwd, 'node_modules/typescript');
}

// No import leads to these, so only the compiler knows them.
const GLOBALS = `declare const count: number, flag: boolean, step: 1 | 2, big: 0n | 1n, px: number & { px: 1 }, loose: any;
  interface ReactPortal { key: string } declare const node: string | number | ReactPortal;`;

const APP = `// Größe 😀
const either = count || flag;
export const A = <T extends { n: typeof count }>({ t }: { t: T['n'] }) => (
  <p>
    {count && <b />}
    {flag && step && loose && node && either && (count || flag) && <b />}
    {big && <b />}
    {px && <b />}
    {t && <b />}
    {count > 0 && count && <b />}
  </p>
);
`;

const at = (...lines) => lines.map((line) => `src/app.tsx:${line} ${RULE}`);

async function typed(t, version, files) {
  const folder = project(t, {
    'package.json': {},
    'fastreact.config.json': CONFIG,
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': {
      compilerOptions: { strict: true, jsx: 'preserve', target: 'es2022', lib: ['es5'] },
      include: ['src'],
    },
    'src/globals.d.ts': GLOBALS,
    'src/app.tsx': APP,
    ...files,
  });
  fs.mkdirSync(folder.path('node_modules'));
  fs.symlinkSync(await installed(version), folder.path('node_modules/typescript'), 'junction');
  return folder;
}

for (const version of ['5', '6.0.3', '7.0.2', '7.1.2']) {
  test.serial(`TypeScript ${version} decides what is left, also in fixed and unsaved text`, async (t) => {
    const folder = await typed(t, version, {
      'loose.tsx': 'export const B = () => <p>{document.body.scrollTop && <b />}</p>;',
    });
    t.deepEqual((await folder.lint(['--type-aware'])).findings, [`loose.tsx:1 ${RULE}`, ...at(5, 7, 8, 9)]);
    const fixed = await folder.lint(['src', '--type-aware', '--fix']);
    t.deepEqual([fixed.code, fixed.findings], [0, []]);
    t.is(folder.read('src/app.tsx'), APP.replace(/\{(count|big|px|t) && </g, '{!!$1 && <'));
    // The finding that has no fix is found again in the fixed text.
    folder.write({ 'src/next.tsx': 'export const D = () => <p>{px && <b />}{(count && <b />) ?? 1}</p>;' });
    t.deepEqual((await folder.lint(['src', '--type-aware', '--fix-dry-run'])).findings, [`src/next.tsx:1 ${RULE}`]);
    for (const filename of ['src/app.tsx', 'src/new.tsx']) {
      const text = 'export const C = () => <p>{flag && (1.5).valueOf() && <b />}</p>;';
      const { messages } = await lintText(text, { cwd: folder.root, filename, typeAware: true });
      t.deepEqual(
        messages.map(({ column }) => column),
        [36],
        filename,
      );
    }
  });
}

test('a result that asked the compiler is never cached, and the others are kept apart', async (t) => {
  const folder = await typed(t, '5');
  t.deepEqual((await folder.lint()).findings, []);
  t.deepEqual((await folder.lint(['--type-aware'])).findings, at(5, 7, 8, 9));
  folder.write({ 'src/globals.d.ts': GLOBALS.replace('count: number', 'count: 3') });
  t.deepEqual((await folder.lint(['--type-aware', '--stats', 'stats.json'])).findings, at(7, 8));
  t.like(JSON.parse(folder.read('stats.json')), { threads: 1 });
  t.deepEqual((await folder.lint()).findings, []);
});

test('says so where TypeScript is missing, too old or broken', async (t) => {
  const folder = project(t, { 'a.tsx': 'export const A = () => <p>{count && <b />}</p>;' });
  async function fails(message) {
    const { code, stderr } = await folder.run(['lint', '--type-aware']);
    t.is(code, 2);
    t.regex(stderr, message);
  }
  await fails(/^fastreact: --type-aware needs TypeScript 5, 6 or 7, .* `npm install --save-dev typescript`/);
  await t.throwsAsync(lintText('', { cwd: folder.root, typeAware: true }), { message: /needs TypeScript/ });
  folder.write({ 'node_modules/typescript/package.json': { version: '4.9.5' } });
  await fails(/and the project has 4\.9\.5\./);
  folder.write({
    'node_modules/typescript/package.json': { version: '5.0.0' },
    'node_modules/typescript/index.js': 'throw new Error("half installed");',
  });
  await fails(/TypeScript failed on a\.tsx: half installed/);
});
