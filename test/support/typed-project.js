// A monorepo in which findings depend on imported types and components, and random changes to it.
import fs from 'node:fs';
import path from 'node:path';
import { seeded } from './seeded.js';

export const LEAK = 'fastreact/no-leaked-conditional-rendering';

/** A component that leaks a `0` where the `Item` of that module has a numeric `count`. */
export const view = (specifier) =>
  `import type { Item } from '${specifier}';\nexport const View = ({ count }: Item) => <p>{count && <b />}</p>;\n`;

export const item = (type) => `export interface Item { count: ${type} }\n`;

export const CALL = 'fastreact/no-direct-component-call';

/** A component that wrongly calls the `Row` of that module, where that is a component. */
export const caller = (specifier) =>
  `import { Row } from '${specifier}';\nexport const List = () => <ul>{Row({})}</ul>;\n`;

const ROW = "import { useId } from 'react';\nexport const Row = () => <li id={useId()} />;\n";

const wrapper = (specifier) =>
  `import { memo } from 'react';\nimport { Row as Inner } from '${specifier}';\nexport const Row = Inner, Fast = memo(Inner);\n`;

const stars = (...specifiers) => specifiers.map((specifier) => `export * from '${specifier}';\n`).join('');

export const aliases = (paths) => ({ compilerOptions: { paths } });

export const TYPED_FILES = {
  'package.json': { name: 'top', workspaces: ['app', 'kit'] },
  'fastreact.config.json': { extends: 'recommended' },
  'tsconfig.base.json': aliases({ '~/*': ['./app/a/*'], model: ['./app/a/one.ts', './app/b/two.ts'] }),
  'app/package.json': { name: 'app', dependencies: { react: '^18.0.0' }, imports: { '#item': './a/one.ts' } },
  'app/tsconfig.json': { extends: '../tsconfig.base.json' },
  'app/a/one.ts': item('number'),
  'app/a/two.ts': item('boolean'),
  'app/b/one.ts': item('string'),
  'app/b/two.ts': item('boolean'),
  'app/barrel.ts': "export * from './a/one';\n",
  'app/Alias.tsx': view('~/one'),
  'app/Barrel.tsx': view('./barrel'),
  'app/Direct.tsx': view('./a/two'),
  'app/Kit.tsx': view('kit'),
  'app/Missing.tsx': view('./three'),
  'app/Model.tsx': view('model'),
  'app/Private.tsx': view('#item'),
  'app/Plain.tsx': 'export const Plain = () => <i class="a" />;\n',
  'kit/package.json': { name: 'kit', exports: './one.ts' },
  'kit/one.ts': item('number'),
  'kit/two.ts': item('boolean'),
};

/** For summaries: a chain behind barrels that form a cycle, and files that are yet to appear. */
export const SUMMARY_FILES = {
  'app/ui/index.ts': stars('./x', './late'),
  'app/ui/x.tsx': stars('./index', './y'),
  'app/ui/y.tsx': wrapper('./z'),
  'app/ui/z.tsx': ROW,
  'app/ByBarrel.tsx': caller('./ui'),
  'app/ByChain.tsx': caller('./ui/y'),
  'app/ByLate.tsx': caller('./ui/late'),
  'app/Through.tsx': caller('./ui/x'),
};

export const TYPED_LINKS = { 'node_modules/kit': 'kit' };

const VIEWS = Object.keys(TYPED_FILES).filter((name) => name.endsWith('.tsx'));
const MODULES = [
  'a/one.ts',
  'a/one.tsx',
  'a/two.ts',
  'a/two/index.ts',
  'b/one.ts',
  'b/two.ts',
  'three.d.ts',
  'barrel.ts',
]
  .map((name) => `app/${name}`)
  .concat('kit/one.ts', 'kit/two.ts');
const SPECIFIERS = ['./a/one', './a/two', './barrel', './three', '~/one', '~/two', 'model', 'kit', '#item'];

/** Gives a function that makes one more change to the folder, and says what it was. */
export function randomChanges(folder, seed) {
  const { pick } = seeded(seed);
  const present = (names) => names.filter((name) => fs.existsSync(folder.path(name)));
  const write = (name, content) => (folder.write({ [name]: content }), `${name} = ${JSON.stringify(content)}`);
  const remove = (name) => (name && fs.rmSync(folder.path(name), { force: true }), `delete ${name}`);
  const rename = (names) => {
    const [from, to] = [pick(present(names)), pick(names)];
    fs.mkdirSync(path.dirname(folder.path(to)), { recursive: true });
    if (from) fs.renameSync(folder.path(from), folder.path(to));
    return `rename ${from} to ${to}`;
  };
  const retype = () => write(pick(MODULES), item(pick(['number', 'string', 'boolean'])));
  const mapping = (app) =>
    aliases({ '~/*': [`${app}/${pick('ab')}/*`], model: [`${app}/a/one.ts`, `${app}/b/two.ts`] });
  const config = () => ({
    extends: 'recommended',
    rules: { [pick([LEAK, 'react/no-unknown-property'])]: pick([0, 1, 2]) },
  });
  const changes = [
    retype,
    retype,
    retype,
    () => write(pick(MODULES), `export * from '${pick(SPECIFIERS)}';\n`),
    () => write(pick(VIEWS), pick(['', '\n', '(']) + view(pick(SPECIFIERS))),
    () => rename(pick([MODULES, MODULES, VIEWS])),
    () => remove(pick(present(MODULES))),
    () => remove(pick([...VIEWS, 'app/tsconfig.json', 'app/fastreact.config.json'])),
    () => write(pick(['fastreact.config.json', 'app/fastreact.config.json']), config()),
    () => write('tsconfig.base.json', mapping('./app')),
    () => write('app/tsconfig.json', pick([mapping('.'), { extends: '../tsconfig.base.json' }, '{'])),
    () => write('kit/package.json', { name: 'kit', [pick(['exports', 'types'])]: `./${pick(['one', 'two'])}.ts` }),
    () =>
      write('app/package.json', {
        name: 'app',
        dependencies: { react: pick(['16.8.0', '^17.0.0', '^18.0.0']) },
        imports: { '#item': `./${pick('ab')}/${pick(['one', 'two'])}.ts` },
      }),
  ];
  return () => pick(changes)();
}

const PARTS = ['x', 'y', 'z', 'late', 'late/index'];

/** As `randomChanges`, for the modules of `SUMMARY_FILES`. */
export function randomSummaryChanges(folder, seed) {
  const { pick } = seeded(seed);
  return () => {
    const name = `app/ui/${pick(PARTS)}.tsx`;
    const other = () => (name.includes('late/') ? '../' : './') + pick([...PARTS, 'index']);
    const content = pick([ROW, ROW, 'export const Row = () => 1;', wrapper(other()), stars(other(), other()), null]);
    if (content === null) fs.rmSync(folder.path(name), { force: true });
    else folder.write({ [name]: content });
    return `${name} = ${JSON.stringify(content)}`;
  };
}
