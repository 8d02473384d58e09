import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/sort-prop-types');
const TSX = { filename: 'case.tsx' };

const types = (entries) => `A.propTypes = {${entries}};`;
function sorts(title, before, after, options = {}, id = 'propsNotSorted') {
  reports(title, types(before), id, { options: [options], output: types(after ?? before.replace(/[«»]/g, '')) });
}

sorts('sorts between spreads', " c, «'a': x», ...r, z, «b» ", " 'a': x, c, ...r, b, z ");
sorts(
  'puts required props first',
  'a: x, «b: x.isRequired»',
  'b: x.isRequired, a: x',
  { requiredFirst: true },
  'requiredPropsFirst',
);
sorts(
  'puts callbacks last',
  '«onTap», z, y',
  'z, y, onTap',
  { callbacksLast: true, noSortAlphabetically: true },
  'callbackPropsLast',
);
sorts('ignores case on request', 'B, «a»', 'a, B', { ignoreCase: true });
sorts('sorts shapes on request', 'b: T.shape({ y, «x» }), «a»', 'a, b: T.shape({ x, y })', { sortShapeProp: true });
accepts('leaves shapes and types alone otherwise', `${types('a: T.shape({ y, x })')} (p: { b: 1; a: 2 }) => p;`, TSX);
sorts(
  'moves comments with their entries',
  ' // all\n  /** B. */\n  b, // bee\n  «a» // ay\n',
  ' // all\n  a, // ay\n  /** B. */\n  b // bee\n',
);
sorts('moves inline comments', ' /* 1 */ b /* 2 */, /* 3 */ «a» /* 4 */ ', ' /* 3 */ a /* 4 */, /* 1 */ b /* 2 */ ');
sorts('keeps a line comment off the brace', '\n  b, // bee\n  «a» ', '\n  a,\n  b // bee\n');
sorts('offers no fix for a comment of no entry', '\n  b,\n  «a»,\n  // c,\n', null);
sorts('offers no fix across a disabled region', '\n  b,\n  /* eslint-disable other */\n  «a»,\n', null);
sorts('offers no fix for a computed key', 'b, «[a]: x»', null);
sorts(
  'offers no fix that swaps duplicates',
  'a: x, «a: x.isRequired»',
  null,
  { requiredFirst: true },
  'requiredPropsFirst',
);
reports(
  'sorts types on request',
  'const A = (p: P) => p;\ntype P = {\n  c: 1; // sea\n  «b(): void,»\n  «a: 3»\n};',
  'propsNotSorted',
  {
    ...TSX,
    options: [{ checkTypes: true }],
    output: 'const A = (p: P) => p;\ntype P = {\n  a: 3;\n  b(): void,\n  c: 1 // sea\n};',
  },
);
reports('sorts exact Flow types', '// @flow\nfunction A(p: {| b: 1, «a: 2» |}) {}', 'propsNotSorted', {
  options: [{ checkTypes: true }],
  output: '// @flow\nfunction A(p: {| a: 2, b: 1 |}) {}',
});

reports(
  'takes the parameter after `this` for the props',
  'function A(this: { z: 1; y: 2 }, p: { b: 1; «a: 2;» c: 3 }) {}',
  'propsNotSorted',
  { ...TSX, options: [{ checkTypes: true }], output: 'function A(this: { z: 1; y: 2 }, p: { a: 2; b: 1; c: 3 }) {}' },
);
