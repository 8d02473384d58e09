import test from 'ava';
import { coverageOf } from '#src/migrate/coverage.js';
import { foldEntries } from '#src/migrate/layers.js';
import { Notes } from '#src/migrate/notes.js';
import { EVERYWHERE } from '#src/migrate/scope.js';
import { project } from '../support/project.js';

const RULES = ['react-hooks/preserve-manual-memoization', 'react-hooks/refs'];

/** The notes, and the rules to turn off in the other linter. */
function coverageIn(folder) {
  const notes = new Notes(folder.root);
  const setup = {
    linter: 'ESLint',
    entries: [{ scope: EVERYWHERE, rules: Object.fromEntries(RULES.map((name) => [name, 'error'])) }],
    files: [folder.path('apps/web/a.jsx')],
    carry: (rule, options) => [{ rule, options }],
    turnOff: (names) => names,
  };
  const { linters } = coverageOf([setup], foldEntries([setup], notes), RULES, notes);
  return { notes: [...notes.lines], turnOff: linters[0].turnOff };
}

test('without the compiler, a rule that needs it is named, and stays on in the other linter', (t) => {
  t.deepEqual(coverageIn(project(t, { 'package.json': {} })), {
    notes: [
      'This project does not have babel-plugin-react-compiler. Until it does, these rules are carried over but find nothing: react-hooks/preserve-manual-memoization.',
    ],
    turnOff: ['react-hooks/refs'],
  });
});

test('the compiler counts where any package of the project lists it', (t) => {
  const files = { 'apps/web/package.json': { devDependencies: { 'babel-plugin-react-compiler': '1.0.0' } } };
  t.deepEqual(coverageIn(project(t, files)), { notes: [], turnOff: RULES });
});
