// One monorepo, as each package manager lays it out.
import test from 'ava';
import { lockedVersions } from '#src/config/lock-files.js';
import { Workspace } from '#src/engine/run/discovery/workspace.js';
import { project } from '../support/project.js';

const SOURCES = {
  'package.json': { workspaces: ['packages/*'], devDependencies: { react: '^19.0.0' } },
  'fastreact.config.json': { extends: '@acme/lint', ignores: ['**/generated'] },
  'packages/lint/package.json': { name: '@acme/lint', exports: './rules.json' },
  'packages/lint/rules.json': { rules: { 'react/no-danger': 'warn', 'react/jsx-key': 'error' } },
  'packages/new/package.json': { dependencies: { react: '^19.0.0' } },
  'packages/new/src/a.jsx': '',
  'packages/old/package.json': { dependencies: { react: '^16.8.0' } },
  'packages/old/fastreact.config.json': { extends: '../..', rules: { 'react/no-danger': 'off' } },
  'packages/old/generated/a.jsx': '',
  'packages/old/src/a.jsx': '',
};

const react = (at, version) => ({ [`${at}/package.json`]: { name: 'react', version } });
const LINKED = { 'node_modules/@acme/lint': 'packages/lint' };
const stored = (version) => `node_modules/.pnpm/react@${version}/node_modules/react`;

const PNPM = {
  files: { ...react(stored('19.1.0'), '19.1.0'), ...react(stored('16.14.0'), '16.14.0') },
  links: {
    ...LINKED,
    'node_modules/react': stored('19.1.0'),
    'packages/new/node_modules/react': stored('19.1.0'),
    'packages/old/node_modules/react': stored('16.14.0'),
  },
};

const LOCKS = {
  npm: `{ "packages": {
    "node_modules/@types/react": {
      "version": "1.0.0" },
    "node_modules/preact": {
      "version": "2.0.0" },
    "node_modules/react": {
      "version": "19.1.0" },
    "packages/old/node_modules/react": {
      "version": "16.14.0" } } }`,
  pnpm: "packages:\n\n  '@types/react@1.0.0':\n\n  react-dom@2.0.0(react@3.0.0):\n\n  react@16.14.0:\n\n  react@19.1.0: {}\n",
  'Yarn 1':
    '"@types/react@*":\n  version "1.0.0"\n\nreact@^16.0.0, react@^16.8.0:\n  version "16.14.0"\n\nreact@^19.0.0:\n  version "19.1.0"\n',
  'Yarn 4':
    '"preact@npm:^19.0.0":\n  version: 1.0.0\n\n"react@npm:^16.0.0, react@npm:^16.8.0":\n  version: 16.14.0\n\n"react@npm:^19.0.0":\n  version: 19.1.0\n',
  Bun: '"@types/react": ["@types/react@1.0.0", ""],\n"react": ["react@19.1.0", ""],\n"old/react": ["react@16.14.0", ""],\n',
};

const LAYOUTS = {
  'npm, and Yarn with node_modules': {
    files: { ...react('node_modules/react', '19.1.0'), ...react('packages/old/node_modules/react', '16.14.0') },
    links: LINKED,
  },
  pnpm: PNPM,
  'pnpm with a catalog': {
    ...PNPM,
    files: { ...PNPM.files, 'packages/old/package.json': { dependencies: { react: 'catalog:old' } } },
  },
  "Yarn's Plug'n'Play": {
    files: {
      '.pnp.cjs': '',
      '.yarn/releases/yarn.cjs': '',
      'yarn.lock': LOCKS['Yarn 4'],
      'fastreact.config.json': { extends: './packages/lint/rules.json', ignores: ['**/generated'] },
    },
    links: {},
  },
};

for (const [title, { files, links }] of Object.entries(LAYOUTS)) {
  test(`each package has its configuration and its React under ${title}`, async (t) => {
    const folder = project(t, { ...SOURCES, ...files });
    folder.link(links);
    const setUps = async (cwd) => {
      const { targets } = await new Workspace({ cwd: folder.path(cwd) }).discover(['.']);
      return targets.map(({ path, config: { settings, rules } }) => [
        path,
        settings.react.version,
        Object.values(rules).map(({ severity }) => severity),
      ]);
    };
    const old = [folder.path('packages/old/src/a.jsx'), '16.14.0', [0, 2]];
    t.deepEqual(await setUps('.'), [[folder.path('packages/new/src/a.jsx'), '19.1.0', [1, 2]], old]);
    t.deepEqual(await setUps('packages/old'), [old]);
  });
}

for (const [manager, text] of Object.entries(LOCKS)) {
  test(`reads the versions of a package from the lock file of ${manager}`, (t) => {
    t.deepEqual([...lockedVersions(text, 'react')].sort(), ['16.14.0', '19.1.0']);
  });
}
