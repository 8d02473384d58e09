import test from 'ava';
import { explain } from '#src/analysis/components/explain.js';
import { sourceFile } from '../../support/source-file.js';

const explained = (code) => explain(sourceFile(code));

test('explains a component and the callback inside it', (t) => {
  const code = `export const Cart = React.memo(({ items, note }: { items: string[]; note?: string }) => {
  useTitle(note);
  return <ul>{items.map((item) => <li key={item} />)}</ul>;
});
const total = (prices) => prices.length;`;
  t.deepEqual(explained(code), [
    {
      line: 1,
      column: 32,
      endLine: 4,
      endColumn: 2,
      verdict: 'component',
      reason: null,
      kind: 'function',
      name: 'Cart',
      hint: null,
      evidence: ['capitalised name', 'returns an element', 'calls hooks', 'wrapped in memo', 'exported'],
      wrappers: ['memo'],
      parent: null,
      props: {
        declared: [
          { name: 'items', required: true },
          { name: 'note', required: false },
        ],
        unknown: false,
        used: ['items', 'note'],
        passedOn: false,
      },
    },
    {
      line: 3,
      column: 25,
      endLine: 3,
      endColumn: 52,
      verdict: 'not a component',
      reason: 'it is passed to a function that is not a known component wrapper, such as memo',
      kind: 'function',
      name: null,
      hint: 'Cart[items.map()]',
      evidence: ['returns an element'],
      wrappers: [],
      parent: 'Cart',
      props: null,
    },
  ]);
});

test('tells unknown props from none', (t) => {
  const [typed, bare] = explained(
    "import type { P } from './p'; const A = (props: P) => <a {...props} />; const B = () => <a />;",
  );
  t.like(typed.props, { unknown: true, passedOn: true });
  t.deepEqual(bare.props, { declared: null, unknown: false, used: [], passedOn: false });
});

test('gives the uses of a candidate', (t) => {
  const [logo, helper] = explained(
    'const Logo = () => <a />; const draw = () => <Logo />; draw(); keep(draw); export { draw };',
  );
  t.deepEqual(logo.evidence, ['capitalised name', 'returns an element', 'rendered as a tag']);
  t.deepEqual(helper.evidence, ['returns an element', 'called', 'passed on', 'exported']);
});

test('lists classes, but not their render methods', (t) => {
  const found = explained(
    'class A extends React.Component { render() { return <a />; } } class B extends View { render() { return <a />; } }',
  );
  t.deepEqual(
    found.map(({ name, verdict, evidence }) => [name, verdict, evidence]),
    [
      ['A', 'component', ['extends React.Component']],
      ['B', 'not a component', ['extends View']],
    ],
  );
});
