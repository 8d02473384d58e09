import fs from 'node:fs';
import test from 'ava';
import { Settings } from '#src/analysis/file/settings.js';
import { SourceFile } from '#src/analysis/file/source-file.js';
import { componentIn } from '#src/analysis/modules/components.js';
import { folderOf, placeIn, placeText } from '#src/analysis/file/places.js';
import { modulesOf } from '#src/analysis/modules/modules.js';
import { wayToCause } from '#src/analysis/modules/searches.js';
import { summaryOf } from '#src/analysis/modules/summaries.js';
import { DiskState } from '#src/disk/disk-state.js';
import { ImportedFiles } from '#src/engine/run/imported-files.js';
import { RecordingProject } from '#src/engine/run/recording-project.js';
import { project } from '../../support/project.js';
import { parser } from '../../support/source-file.js';

/** One run. It gives a function that opens a text as a linted file. */
function run(folder) {
  const imported = new ImportedFiles(parser);
  return (code, settings = {}) => {
    const file = new SourceFile(folder.path('app.tsx'), parser.parse(code, 'tsx'), new Settings(settings));
    file.project = new RecordingProject(imported, null);
    return file;
  };
}

function rootTags(asked = []) {
  const question = {
    unknown: null,
    foreign: ({ module, path }) => `${module} ${path.join('.')}`,
    answer(modules, value) {
      asked.push(value.node.raw);
      const found = componentIn(modules, value);
      const name = found?.component?.node.body.openingElement?.name;
      if (!name) return null;
      return /^[a-z]\w*$/.test(name.raw) ? name.raw : summaryOf(question, modules, found.file, name);
    },
  };
  return (file) =>
    file.tree.all('JSXOpeningElement').map(({ name }) => summaryOf(question, modulesOf(file), file, name));
}

const stillHolds = (file) => !new DiskState().differsFrom(file.project.dependencies);

test('a question follows barrels, wrappers, members and local names', (t) => {
  const open = run(
    project(t, {
      'ui/index.ts': "export * from './all'; export { default as Link } from 'next/link';",
      'ui/all.tsx': `import { memo } from 'react'; const Base = () => <p />;
        export const Text = memo(() => <Base />), Menu = () => <ul />; Menu.Item = () => <li />;`,
    }),
  );
  const file = open(`import { Text, Menu, Link, Gone } from './ui'; import * as ui from './ui'; const Own = Text;
    [<Text />, <Menu.Item />, <ui.Menu />, <Own />, <Link />, <Link.Icon />, <Gone />];`);
  t.deepEqual(rootTags()(file), ['p', 'li', 'ul', 'p', 'next/link default', 'next/link default.Icon', null]);
});

test('a summary is worked out once for equal settings, and each file that uses it depends on its sources', (t) => {
  const folder = project(t, {
    'a.tsx': "import B from './b'; export default () => <B />;",
    'b.tsx': 'export default () => <b />;',
  });
  const [open, asked] = [run(folder), []];
  const tags = rootTags(asked);
  const files = [{}, {}, { other: 1 }].map((settings) => open("import A from './a'; <A />;", settings));
  t.deepEqual(files.map(tags), [['b'], ['b'], ['b']]);
  t.is(asked.length, 4);
  t.deepEqual(files.map(stillHolds), [true, true, true]);
  folder.write({ 'b.tsx': 'export default () => <i />;' });
  t.deepEqual(files.map(stillHolds), [false, false, false]);
});

test('all on a cycle is unknown, whoever asks first', (t) => {
  const folder = project(t, {
    'a.ts': "import { b } from './b'; export const a = [b, 1];",
    'b.ts': "import { a } from './a'; export const b = [a, 2], c = [a, 3];",
  });
  const sum = {
    unknown: 0,
    answer: (modules, { file, node }) => summaryOf(sum, modules, file, node.elements[0]) + node.elements[1].value,
  };
  for (const order of ['abc', 'bca', 'cba']) {
    const file = run(folder)(`import { a } from './a'; import { b, c } from './b'; [${[...order]}];`);
    const answers = file.tree
      .all('ArrayExpression')[0]
      .elements.map((name) => [name.name, summaryOf(sum, modulesOf(file), file, name)]);
    t.deepEqual(Object.fromEntries(answers), { a: 0, b: 0, c: 3 });
  }
});

test('a chain may be longer than the call stack is deep', (t) => {
  const links = Array.from({ length: 5000 }, (_, i) => `export const C${i} = () => <C${i + 1} />;`);
  const open = run(project(t, { 'chain.tsx': `${links.join('\n')} const C5000 = () => <hr />;` }));
  t.deepEqual(rootTags()(open("import { C0 } from './chain'; <C0 />;")), ['hr']);
});

test('a fault in a question leaves no half-made summary', (t) => {
  const open = run(project(t, { 'a.ts': 'export const a = 1;' }));
  const faulty = { unknown: 0, answer: () => JSON.parse('') };
  for (const file of [open(''), open('')]) t.throws(() => summaryOf(faulty, modulesOf(file), file, './a'));
});

const SERVER_ONLY = {
  steps: (_, { file }) =>
    file.tree.all('ImportDeclaration').map(({ source }) => {
      const note = placeIn(file, source);
      return source.value === 'server-only' ? { note } : { note, into: source.value };
    }),
};

const wayIn = (file, specifier) =>
  wayToCause(SERVER_ONLY, modulesOf(file), file, specifier)
    ?.map((one) => placeText(file, one))
    .join(' ') ?? null;

test('a search finds the same ways through cycles, whoever asks first', (t) => {
  const imports = (...names) => names.map((name) => `import '${name}';`).join('\n');
  const folder = project(t, {
    'a.ts': imports('./b', './c'),
    'b.ts': imports('./a', './x'),
    'c.ts': imports('./b', './lib/db'),
    'lib/db.ts': imports('server-only'),
    'x.ts': imports('./y'),
    'y.ts': imports('./x', './y'),
  });
  const ways = {
    a: 'a.ts:2 c.ts:2 lib/db.ts:1',
    b: 'b.ts:1 a.ts:2 c.ts:2 lib/db.ts:1',
    c: 'c.ts:2 lib/db.ts:1',
    x: null,
    y: null,
  };
  for (const order of ['abcxy', 'bcayx', 'ycxba']) {
    const open = run(folder);
    t.deepEqual(Object.fromEntries([...order].map((name) => [name, wayIn(open(''), `./${name}`)])), ways);
  }
  const open = run(folder);
  const files = ['./x', './y'].map((specifier) => [open(''), specifier]);
  t.deepEqual(
    files.map(([file, specifier]) => wayIn(file, specifier)),
    [null, null],
  );
  folder.write({ 'x.ts': imports('server-only') });
  t.deepEqual(
    files.map(([file]) => stillHolds(file)),
    [false, false],
  );
});

const DISK = {
  'package.json': { devDependencies: { kit: '^1.0.0' } },
  'node_modules/kit/package.json': { version: '1.2.3' },
  'pages/blog/index.js': '',
  'pages/about.js': '',
  'menu.js': Buffer.from('import "caf\xe9";', 'latin1'),
};

function fact(title, ask, expected, change) {
  test(`${title} is read and recorded`, (t) => {
    const folder = project(t, DISK);
    const open = run(folder);
    const files = [open(''), open('')];
    for (const { project, filename } of files) {
      const answer = project.once('fact', (shared) => ask(shared, filename, folderOf(filename)));
      t.deepEqual(answer, expected);
    }
    folder.write({ 'other.js': '' });
    t.deepEqual(files.map(stillHolds), [true, true]);
    if (typeof change === 'string') fs.rmSync(folder.path(change));
    else folder.write(change);
    t.deepEqual(files.map(stillHolds), [false, false]);
  });
}

fact('a declared range', (project, file) => project.declaredRange(file, 'kit'), '^1.0.0', { 'package.json': {} });
fact('a manifest', (project, file) => project.manifestOf(file).fields, DISK['package.json'], { 'package.json': {} });
fact('an installed version', (project, file) => project.installedPackage(file, 'kit').version, '1.2.3', {
  'node_modules/kit/package.json': { version: '1.2.4' },
});
fact('a missing package', (project, file) => project.installedPackage(file, '@a/b'), null, {
  'node_modules/@a/b/package.json': {},
});
fact(
  'a list of specifiers',
  (project, _, root) => project.glanceAt(`${root}/menu.js`, 'imports').specifiers,
  ['café'],
  'menu.js',
);
fact('a missing path', (project, _, root) => project.kindOf(`${root}/app`), null, { 'app/page.js': '' });
fact(
  'a folder',
  (project, _, root) => project.entriesOf(`${root}/pages`),
  [
    { name: 'about.js', isFolder: false },
    { name: 'blog', isFolder: true },
  ],
  'pages/about.js',
);

test('a name behind a barrel depends on the way to it, and on no more of the other members than their names', (t) => {
  const folder = project(t, {
    'ui/index.ts': "export * from './one'; export * from './more';",
    'ui/one.tsx': 'export const Other = () => <i />;',
    'ui/more/index.ts': "export * from './two'; export * from './three'; export * from '..';",
    'ui/more/two.tsx': 'const Own = () => <b />; export { Own as Bold };',
    'ui/more/three.tsx': 'export function Rule() {}',
  });
  const holdsAfter = (change) => {
    const file = run(folder)("import { Bold } from './ui'; <Bold />;");
    t.deepEqual(rootTags()(file), ['b']);
    folder.write({ [change]: `${folder.read(change)}\n{ const more = 1; }` });
    return stillHolds(file);
  };
  const changes = ['ui/one.tsx', 'ui/more/three.tsx', 'ui/index.ts', 'ui/more/index.ts', 'ui/more/two.tsx'];
  t.deepEqual(changes.map(holdsAfter), [true, true, false, false, false]);
  const file = run(folder)("import { Bold } from './ui'; <Bold />;");
  rootTags()(file);
  folder.write({ 'ui/one.tsx': 'export const Bold = () => <i />;' });
  t.false(stillHolds(file));
});

test("what a barrel's members only seem to export, or export unseen, misleads no look-up", (t) => {
  const open = run(
    project(t, {
      'ui/index.ts': "export * from './a'; export * from './b';",
      'ui/a.tsx': "// export const Bold = 1;\nexport type Text = string; const note = 'export * from';",
      'ui/b.tsx': 'export const Text = () => <p />, Bold = () => <b />;',
    }),
  );
  t.deepEqual(rootTags()(open("import { Bold, Text } from './ui'; [<Bold />, <Text />];")), ['b', 'p']);
});
