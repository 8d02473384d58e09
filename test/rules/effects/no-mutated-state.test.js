import test from 'ava';
import { lintText } from '#src/index.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('fastreact/no-mutated-state');

const TSX = { filename: 'case.tsx' };
const state = (first, body) =>
  `function List() { const [a, setA] = useState${first}; return <Row onPick={(x) => { ${body} }} />; }`;
const props = (type, body) => `function List({ a }: { a: ${type} }) { return <Row onPick={(x) => { ${body} }} />; }`;

reports('an array', state('([])', '«a.push»(x); setA(a);'), 'state', {
  messages: ['`push` changes the state `a` in place, so React sees the same value and can miss the change.'],
});
reports('an alias', state('([])', 'const next = a; «next.splice»(x, 1);'), 'state');
reports('`fill`', state('([0])', '«a.fill»(x);'), 'state');
reports('a member', state('({ rows: [] })', '«a.rows.pop»();'), 'state');
reports('a Set', state('(() => new Set())', '«a.add»(x);'), 'state');
reports('a Map by its type', state('<Map<string, number> | null>(null)', '«a?.delete»(x);'), 'state', TSX);
reports('the argument of an updater', state('(new Set())', 'setA((old) => new Set(«old.add»(x)));'), 'state');
reports('a prop', props('string[]', '«a.sort»();'), 'props', TSX);
reports(
  'a prop whose type is imported',
  `import type { Rows } from './rows';\n${props('Rows', '«a.reverse»();')}`,
  'props',
  {
    ...TSX,
    files: { 'rows.ts': 'export type Rows = string[];' },
  },
);

accepts('accepts a copy', state('([])', '[...a].sort(); a.slice().reverse(); const b = a.filter(x); b.push(x);'));
accepts('accepts a variable that is replaced by a copy', state('([])', 'let b = a; b = [...b]; b.push(x);'));
accepts('accepts a copy in an updater', state('([])', 'setA((old) => { old = [...old]; old.push(x); return old; });'));
accepts('accepts a value of an unknown type', 'const Link = ({ history }) => <a onClick={() => history.push(1)} />;');
accepts('accepts an immutable Map', `import { Map } from 'immutable';\n${state('(new Map())', 'setA(a.set(x, 1));')}`);
accepts('accepts a ref in a prop', props('{ current: string[] }', 'a.current.push(x);'), TSX);
accepts('accepts an observable', `import { observer } from 'mobx-react';\n${props('string[]', 'a.push(x);')}`, TSX);
accepts(
  'accepts state without a setter',
  'function List() { const [seen] = useState(() => new Set()); return <Row onPick={(x) => seen.add(x)} />; }',
);

test('`recommended` reports a call once', async (t) => {
  const { messages } = await lintText(`import { Row } from 'kit';\n${state('([])', 'a.push(x);')}`, {
    filename: 'case.jsx',
    config: { extends: ['recommended'] },
  });
  t.deepEqual(
    messages.map(({ ruleId, severity }) => [ruleId, severity]),
    [['fastreact/no-mutated-state', 1]],
  );
});

accepts(
  'an item of a state array',
  "function Nav({ history }) { const [[first]] = useState([history]); return <a onClick={() => first.push('/')} />; }",
);
