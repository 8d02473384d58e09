import test from 'ava';
import { detectReactVersion } from '#src/config/react-version.js';
import { project } from '../support/project.js';

const installed = (version, at = '') => ({ [`${at}node_modules/react/package.json`]: { version } });
const asks = (react, section = 'dependencies') => ({ 'pkg/package.json': { [section]: { react } } });

const CASES = {
  'the installed version': [{ ...installed('18.3.1'), ...asks('^18.0.0') }, '18.3.1'],
  'the nearest installed version': [{ ...installed('18.3.1'), ...installed('17.0.2', 'pkg/'), ...asks('*') }, '17.0.2'],
  'the declared version where none is installed': [asks('~16.8'), '16.8.0'],
  'the lowest of a peer range': [asks('^17.0.0 || ^18.0.0', 'peerDependencies'), '17.0.0'],
  'the declared version where the hoisted one is of another major': [
    { ...installed('19.1.0'), ...asks('^17.0.1') },
    '17.0.1',
  ],
  'the installed version for a catalog entry': [{ ...installed('19.1.0'), ...asks('catalog:react17') }, '19.1.0'],
  'nothing for a broken manifest': [{ 'pkg/package.json': '{' }, null],
};

for (const [title, [files, version]] of Object.entries(CASES)) {
  test(`detects ${title}`, (t) => t.is(detectReactVersion(project(t, files).path('pkg'), new Set()), version));
}

test('recommended asks for React in scope only where there is no automatic runtime', async (t) => {
  const { lint } = project(t, {
    'new/package.json': { dependencies: { react: '^17.0.0' } },
    'old/package.json': { dependencies: { react: '16.8.0' } },
    'new/a.jsx': '<b />;',
    'old/a.jsx': '<b />;',
  });
  t.deepEqual((await lint()).findings, ['old/a.jsx:1 react/react-in-jsx-scope']);
});
