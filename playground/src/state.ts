// What the page shows, and the link that holds it: `#` and the state's JSON, deflated, in base64url.
import { isRecord } from '../../src/config/check-value.js';

export const FILENAMES = ['App.tsx', 'App.jsx', 'App.ts'] as const;
export const PARSERS = ['compact', 'wasm-web'] as const;

export interface State {
  readonly code: string;
  readonly filename: (typeof FILENAMES)[number];
  readonly parser: (typeof PARSERS)[number];
  /** As in `fastreact.config.json`. The engine checks it. */
  readonly config: Readonly<Record<string, unknown>>;
}

const SAMPLE = `import { useEffect, useState } from 'react';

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

export const FIRST_STATE: State = {
  code: SAMPLE,
  filename: 'App.tsx',
  parser: 'compact',
  config: { extends: ['recommended'] },
};

/** A short link can inflate to more than a tab can hold. */
const MOST_BYTES = 8 * 1024 * 1024;

export async function hashOf(state: State): Promise<string> {
  const deflated = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

async function inflate(base64url: string): Promise<unknown> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError('The link holds too much.');
      output.enqueue(chunk);
    },
  });
  const stream = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
  return new Response(stream.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit)).json();
}

/** Null for a link that is cut short, too large, or not ours. */
export async function stateOf(hash: string): Promise<State | null> {
  if (hash.length <= 1) return FIRST_STATE;
  const saved = await inflate(hash.slice(1)).catch(() => null);
  if (!isRecord(saved) || typeof saved.code !== 'string' || !isRecord(saved.config)) return null;
  const filename = FILENAMES.find((one) => one === saved.filename);
  const parser = PARSERS.find((one) => one === saved.parser);
  return filename && parser ? { code: saved.code, filename, parser, config: saved.config } : null;
}
