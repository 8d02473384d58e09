import test from 'ava';
import { lintText } from '#src/index.js';

async function findings(preset, code) {
  const config = { extends: [preset], settings: { react: { version: '19.0.0' } } };
  const { messages } = await lintText(code, { filename: 'case.jsx', config });
  return messages.map(({ line, ruleId, severity }) => `${line} ${ruleId} ${severity}`);
}

const IDIOMS = `export function Panel() {
  const { node, onChange, kind } = usePanel();
  const latest = useRef(null);
  latest.current = onChange;
  const [width, setWidth] = useState(0);
  useEffect(() => setWidth(node.offsetWidth), [node]);
  const started = useRef(Date.now()).current;
  const Icon = iconFor(kind);
  return <Icon width={width} at={started} onClick={() => { node.scrollTop = 0; }} />;
}`;

test('the plugin’s preset reports the deliberate idioms', async (t) => {
  t.deepEqual(await findings('react-hooks/recommended', IDIOMS), [
    '4 react-hooks/refs 2',
    '6 react-hooks/set-state-in-effect 2',
    '7 react-hooks/refs 2',
    '7 react-hooks/purity 2',
    '9 react-hooks/static-components 2',
    '9 react-hooks/immutability 2',
  ]);
});

for (const preset of ['recommended', 'vite', 'next', 'expo']) {
  test(`${preset} accepts the deliberate idioms`, async (t) => t.deepEqual(await findings(preset, IDIOMS), []));
}

test('a fault is a warning in recommended, and an error in a framework’s preset', async (t) => {
  const code = 'export function Card() {\n  const user = useUser(); user.seen = true;\n  return <p />;\n}';
  t.deepEqual(await findings('recommended', code), ['2 react-hooks/immutability 1']);
  t.deepEqual(await findings('vite', code), ['2 react-hooks/immutability 2']);
});

test('only the latest of the plugin’s presets has void-use-memo', async (t) => {
  const code = 'function useLog() {\n  useMemo(() => log(), []);\n}';
  t.deepEqual(await findings('react-hooks/recommended', code), []);
  t.deepEqual(await findings('react-hooks/recommended-latest', code), ['2 react-hooks/void-use-memo 2']);
});

test('a nested component gives one finding in each preset', async (t) => {
  const code = `export function Card({ rows }) {
  function Name() { return <input />; }
  const Note = memo(() => <textarea />);
  const Row = () => <select />;
  return <List of={Row}><Name /><Note /></List>;
}`;
  const NESTED = 'react/no-unstable-nested-components';
  const imported = `import { memo } from 'react'; import { List } from 'list'; ${code}`;
  t.deepEqual(await findings('recommended', imported), [`2 ${NESTED} 2`, `3 ${NESTED} 2`, `4 ${NESTED} 2`]);
  t.deepEqual(await findings('vite', imported), [
    `4 ${NESTED} 1`,
    '5 react-hooks/static-components 2',
    '5 react-hooks/static-components 2',
  ]);
});

test('a number before && is an error in recommended, and a warning in a framework’s preset', async (t) => {
  const code = 'export const Cart = ({ items }) => <p>{items.length && <b />}</p>;';
  t.deepEqual(await findings('recommended', code), ['1 fastreact/no-leaked-conditional-rendering 2']);
  t.deepEqual(await findings('next', code), ['1 fastreact/no-leaked-conditional-rendering 1']);
});

test('a change to a state array gives one finding', async (t) => {
  const code = `import { useState } from 'react';
export function Cart() { const [items, set] = useState([]); return <p onClick={() => set(items.sort())} />; }`;
  t.deepEqual(await findings('vite', code), ['2 fastreact/no-mutated-state 1']);
});

test('a called component is an error in recommended, and a warning in a framework’s preset', async (t) => {
  const code = `import { useState } from 'react'; import { List } from 'list';
const Row = () => <b>{useState(0)[0]}</b>;
export const Shelf = () => <p>{Row()}</p>;
export const Shop = () => <List renderItem={Row} />;`;
  const both = (severity) => [
    `3 fastreact/no-direct-component-call ${severity}`,
    `4 fastreact/no-component-as-render-prop ${severity}`,
  ];
  t.deepEqual(await findings('recommended', code), both(2));
  t.deepEqual(await findings('expo', code), both(1));
});
