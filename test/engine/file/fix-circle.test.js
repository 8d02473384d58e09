import test from 'ava';
import { project } from '../../support/project.js';

const rules = {
  'react/jsx-tag-spacing': ['error', { beforeSelfClosing: 'never' }],
  'react/jsx-space-before-closing': ['error', 'always'],
  'react/jsx-boolean-value': 'error',
};

test('fixes that undo each other are named on standard error, and are no finding', async (t) => {
  const folder = project(t, { 'fastreact.config.json': { rules }, 'a.jsx': '<a />;', 'b.jsx': '<a b={true} c />;' });
  const warning = (name) =>
    `fastreact: Circular fixes detected while fixing ${folder.path(name)}. The fixes of react/jsx-space-before-closing ` +
    'and react/jsx-tag-spacing undo each other. Turn one off, or change its options.\n';
  const fixed = await folder.lint(['--fix']);
  t.is(fixed.stderr, warning('a.jsx') + warning('b.jsx'));
  t.like(fixed.results, [
    { errorCount: 1, warningCount: 0 },
    { errorCount: 1, warningCount: 0 },
  ]);
  t.like(await folder.lint(), { stderr: '', findings: fixed.findings });
  t.is((await folder.lint(['--stdin', '--fix-dry-run'], { input: '<a />;' })).stderr, warning('stdin.jsx'));
});
