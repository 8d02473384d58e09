import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { DiskRecorder } from '#src/disk/disk-recorder.js';
import { DiskState } from '#src/disk/disk-state.js';
import { resolveImport, resolveOwnImport } from '#src/disk/resolver/resolve-import.js';
import { project } from '../../support/project.js';
import { item, LEAK, view } from '../../support/typed-project.js';

const empty = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, '']));

const installed = (name, manifest, files) => ({
  [`node_modules/${name}/package.json`]: manifest,
  ...empty(files.replace(/\S+/g, (file) => `node_modules/${name}/${file}`)),
});

const FILES = {
  'package.json': {
    name: 'app',
    exports: { './own': './src/a.ts' },
    imports: {
      '#a': './src/a.ts',
      '#lib/*': './lib/*.js',
      '#dual': 'dual',
      '#env': { browser: './src/b.tsx', default: './src/c.js' },
    },
  },
  'base/tsconfig.json': {
    compilerOptions: {
      baseUrl: '../lib',
      paths: { '@/*': ['../src/*', './*'], '@/deep/*': ['${configDir}/gen/*'], one: ['../src/a.js'] },
    },
  },
  ...installed('@org/config', { exports: { './strict': './s.json' } }, 'unused.js'),
  'node_modules/@org/config/s.json': { compilerOptions: { customConditions: ['source'] } },
  ...empty(`src/a.ts src/a.js src/a.ios.ts src/b.tsx src/b.d.ts src/c.js src/d.jsx src/e.mts src/f.d.cts src/g.d.css.ts
    src/h.test.ts src/dir.ts src/dir/index.tsx src/index.ts src/main/entry.d.ts lib/x.ts lib/plain.ts gen/made.ts`),
  'src/main/package.json': { main: 'entry.js' },
  ...installed(
    'dual',
    { exports: { require: { types: './r.d.cts' }, import: { types: './i.d.mts' } } },
    'r.d.cts i.d.mts',
  ),
  ...installed(
    'beside',
    { exports: { '.': './m.js', './*': './all/*.js', './no/*': null, './*.js': './m.js' } },
    'm.js m.d.ts all/y.js all/no/z.js',
  ),
  ...installed(
    'custom',
    { exports: { source: './s.ts', 'types@<=4.0': './o.d.ts', 'types@>=5': './n.d.ts' } },
    's.ts o.d.ts n.d.ts',
  ),
  ...installed('list', { exports: ['./gone.js', '../out.js', './l.js'] }, 'l.js'),
  ...installed('plain', { main: 'lib', typings: 'gone.d.ts' }, 'lib/index.js index.d.ts sub/index.d.ts'),
  ...installed(
    'old',
    { types: 'i.d.ts', typesVersions: { '<4': { '*': ['v3/*'] }, '*': { '*': ['v5/*'] } } },
    'i.d.ts v3/i.d.ts v5/i.d.ts v5/s.d.ts',
  ),
  ...installed('code', { main: './c' }, 'c.js'),
  ...installed('@org/bare', {}, 'index.js'),
  ...installed('@types/org__bare', {}, 'index.d.ts'),
  ...installed('@types/only', {}, 'index.d.ts part.d.ts'),
  ...installed('far', {}, 'index.d.ts'),
  ...empty('src/node_modules/far/index.js src/node_modules/code/index.js'),
  'kit/package.json': '\ufeff{ /* built later */ "types": "k.ts", }',
  'kit/k.ts': '',
};

const SPECIFIERS =
  `./a ./a.js ./a.ts ./b ./b.js ./b.jsx ./c ./d ./d.js ./e ./e.mjs ./f.cjs ./g.css ./h.test ./dir ./dir/ . ./ ..
  ./main ./made ./gone ../lib/x ./linked/x @/a @/x @/deep/made @/gone one x plain plain/sub #a #lib/x #dual #env #gone app/own app/other
  dual dual/r beside beside/y beside/y.js beside/no/z custom list old old/s code @org/bare only only/part far kit gone node:fs`.split(
    /\s+/,
  );

const CONFIGS = {
  'no options': {},
  'inherited paths and conditions': { extends: ['./base/tsconfig', '@org/config/strict'] },
  'paths with no baseUrl': { extends: './base/tsconfig.json', compilerOptions: { baseUrl: null } },
  'rootDirs and moduleSuffixes': { compilerOptions: { rootDirs: ['src', 'gen'], moduleSuffixes: ['.ios', ''] } },
};

function prepared(t, config) {
  const folder = project(t, { ...FILES, 'tsconfig.json': config });
  folder.link({ 'node_modules/kit': 'kit', 'src/linked': 'lib' });
  return folder;
}

for (const [title, config] of Object.entries(CONFIGS)) {
  test(`imports resolve as TypeScript's do, with ${title}`, (t) => {
    const folder = prepared(t, config);
    const from = folder.path('src/app.tsx');
    const given = {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      resolveJsonModule: false,
    };
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: t.fail };
    const { options } = ts.getParsedCommandLineOfConfigFile(folder.path('tsconfig.json'), given, host);
    const answers = (resolve) =>
      Object.fromEntries(
        SPECIFIERS.map((specifier) => {
          const found = resolve(specifier);
          return [specifier, found ? path.relative(folder.root, fs.realpathSync(found)) : null];
        }),
      );
    const disk = new DiskRecorder();
    t.deepEqual(
      answers((specifier) => resolveImport(disk, from, specifier)),
      answers((specifier) => ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName),
    );
    t.deepEqual(
      answers((specifier) => resolveOwnImport(new DiskRecorder(), from, specifier)),
      answers((specifier) => resolveImport(disk, from, specifier)?.replace(/.*[\\/]node_modules[\\/].*/, '')),
    );
  });
}

test('whatever makes an import lead elsewhere shows in its record', (t) => {
  const folder = prepared(t, CONFIGS['inherited paths and conditions']);
  const resolveAll = () => {
    const run = new DiskRecorder();
    return SPECIFIERS.map((specifier) => {
      const disk = run.branch();
      return {
        specifier,
        found: resolveImport(disk, folder.path('src/app.tsx'), specifier),
        record: disk.dependencies,
      };
    });
  };
  const whole = resolveAll();
  for (const name of Object.keys(FILES)) {
    fs.renameSync(folder.path(name), folder.path('aside'));
    const without = resolveAll();
    const differing = SPECIFIERS.flatMap((_, i) => (whole[i].found === without[i].found ? [] : [i]));
    const unnoticed = (run) =>
      differing.filter((i) => !new DiskState().differsFrom(run[i].record)).map((i) => SPECIFIERS[i]);
    t.deepEqual(unnoticed(whole), [], `${name} goes`);
    fs.renameSync(folder.path('aside'), folder.path(name));
    t.deepEqual(unnoticed(without), [], `${name} comes`);
  }
});

test('a file takes the paths of the nearest configuration that includes it', (t) => {
  const aliased = (target, more) => ({ compilerOptions: { paths: { to: [target] } }, ...more });
  const folder = project(t, {
    'tsconfig.json': aliased('./root.ts', { include: ['**/*.tsx'], references: [{ path: './app.json' }] }),
    'app.json': aliased('./app.ts', { include: ['src'], exclude: ['**/*.test.*'] }),
    'e2e/tsconfig.json': aliased('../e2e.ts', { files: ['in.tsx'] }),
    ...empty('root.ts app.ts e2e.ts'),
  });
  const disk = new DiskRecorder();
  const names = ['src/a/b.tsx', 'src/b.test.tsx', 'e2e/in.tsx', 'e2e/out.tsx', 'e2e/none.js'];
  t.deepEqual(
    names.map((name) => path.basename(resolveImport(disk, folder.path(name), 'to'))),
    ['app.ts', 'root.ts', 'e2e.ts', 'root.ts', 'e2e.ts'],
  );
});

const PATHS = '"paths": { "@/*": ["./src/*"] }';
const FOUND = { findings: [`src/a.tsx:2 ${LEAK}`], stderr: '' };

const ACCEPTED = {
  'a repeated key': { 'tsconfig.json': `{ "compilerOptions": { "jsx": "react", ${PATHS}, "jsx": "preserve" } }` },
  'a Latin-1 byte and trailing commas': {
    'tsconfig.json': Buffer.from(`// r\xe9glages\n{ "compilerOptions": { ${PATHS}, }, }`, 'latin1'),
  },
  'UTF-16': { 'tsconfig.json': Buffer.from(`\ufeff{ "compilerOptions": { ${PATHS} } }`, 'utf16le') },
  'an empty or missing base': {
    'tsconfig.json': `{ "extends": ["./empty", "gone"], "compilerOptions": { ${PATHS} } }`,
    'empty.json': '',
  },
  'a package.json in Latin-1': {
    'package.json': Buffer.from('{ "author": "Ren\xe9", "imports": { "#t": "./src/t.ts" } }', 'latin1'),
    'src/a.tsx': view('#t'),
  },
  rootDirs: {
    'tsconfig.json': { compilerOptions: { rootDirs: ['src', 'gen'] } },
    'gen/u.ts': item('number'),
    'src/a.tsx': view('./u'),
  },
  'require before import in exports': {
    'node_modules/kit/package.json': { exports: { require: './r.cjs', import: './i.mjs' } },
    'node_modules/kit/r.d.cts': item('boolean'),
    'node_modules/kit/i.d.mts': item('number'),
    'src/a.tsx': view('kit'),
  },
};

const BASE = { 'package.json': {}, 'src/t.ts': item('number'), 'src/a.tsx': view('@/t') };

for (const [title, files] of Object.entries(ACCEPTED)) {
  test.serial(`the command follows imports with ${title}`, async (t) => {
    t.like(await project(t, { ...BASE, ...files }).lint(['--no-cache']), FOUND);
  });
}

test.serial('the command names a tsconfig.json that it cannot read, also from the cache', async (t) => {
  const folder = project(t, { ...BASE, 'tsconfig.json': `{ "compilerOptions": { ${PATHS} ` });
  for (let run = 0; run < 2; run++)
    t.regex((await folder.lint()).stderr, /^[^\n]*tsconfig\.json is not valid JSON[^\n]*\n$/);
  folder.write({ 'tsconfig.json': `{ "compilerOptions": { ${PATHS} } }` });
  t.like(await folder.lint(), FOUND);
});
