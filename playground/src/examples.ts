import type { State } from './state.js';

const CART = `import { useEffect, useState } from 'react';

type Item = { id: string; name: string; price: number };

function Total({ items }: { items: Item[] }) {
  const sum = items.reduce((all, item) => all + item.price, 0);
  return <strong class="total">{sum.toFixed(2)}</strong>;
}

export function Cart({ user }: { user: string }) {
  const [items, setItems] = useState<Item[]>([]);

  useEffect(() => {
    loadCart(user).then(setItems);
  }, []);

  const renderItem = (item: Item) => <span>{item.name}</span>;

  return (
    <ul>
      {items.map((item) => (
        <li>{renderItem(item)}</li>
      ))}
      {items.length && <Total items={items} />}
    </ul>
  );
}
`;

const SEARCH = `import { useEffect, useRef, useState } from 'react';

export function Search({ names, query }: { names: string[]; query: string }) {
  const renders = useRef(0);
  const [matches, setMatches] = useState<string[]>([]);

  renders.current += 1;

  useEffect(() => {
    setMatches(names.filter((name) => name.includes(query)));
  }, [names, query]);

  return (
    <section id={'search-' + Math.random()}>
      <img src="/search.svg" />
      <b>{matches.length}</b>
    </section>
  );
}
`;

const PAGE = `import { Counter } from '../ui/counter';
import { Price } from '../ui/price';

// A server component. Each line looks right until you read the other files.
export default function Page() {
  return (
    <main>
      <p>
        Today only: <Price cents={1900} />
      </p>
      <Counter />
    </main>
  );
}
`;

const COUNTER = `// Put 'use client' above this line, and the page's finding goes away.
import { useState } from 'react';

export function Counter() {
  const [count, setCount] = useState(1);
  return <button onClick={() => setCount(count + 1)}>Quantity: {count}</button>;
}
`;

const PRICE = `// Make this a <span>, and it may stand in the page's <p>.
export function Price({ cents }: { cents: number }) {
  return <div>{(cents / 100).toFixed(2)} €</div>;
}
`;

const NEXT_MANIFEST = `{
  "dependencies": { "next": "^16.0.0", "react": "^19.2.0" }
}
`;

/** The first file is open. */
function example(files: Readonly<Record<string, string>>, ...presets: string[]): State {
  const all = Object.entries(files).map(([name, code]) => ({ name, code }));
  return { files: all, filename: all[0]?.name ?? '', parser: 'compact', config: { extends: presets } };
}

export const FIRST_STATE = example({ 'App.tsx': CART }, 'recommended');

export const EXAMPLES: ReadonlyMap<string, State> = new Map([
  ['Common mistakes', FIRST_STATE],
  ['React Compiler and accessibility', example({ 'Search.tsx': SEARCH }, 'vite', 'jsx-a11y/recommended')],
  [
    'Several files (Next.js)',
    example(
      { 'app/page.tsx': PAGE, 'ui/counter.tsx': COUNTER, 'ui/price.tsx': PRICE, 'package.json': NEXT_MANIFEST },
      'next',
    ),
  ],
]);
