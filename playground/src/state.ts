// What the page shows, and the link that holds it: `#` and the state's JSON, deflated, in base64url.
import { isRecord } from '../../src/config/check-value.js';
import { FIRST_STATE } from './examples.js';
import { whyNotName, type ProjectFile } from './files.js';

export const PARSERS = ['compact', 'wasm-web'] as const;

export interface State {
  readonly files: readonly ProjectFile[];
  /** The one that is open. */
  readonly filename: string;
  readonly parser: (typeof PARSERS)[number];
  /** As in `fastreact.config.json`. The engine checks it. */
  readonly config: Readonly<Record<string, unknown>>;
}

export const openCode = ({ files, filename }: State): string => files.find(({ name }) => name === filename)?.code ?? '';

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

function filesOf(saved: unknown): ProjectFile[] | null {
  if (!Array.isArray(saved)) return null;
  const files = new Map<string, ProjectFile>();
  for (const file of saved as unknown[]) {
    if (!isRecord(file) || typeof file.name !== 'string' || typeof file.code !== 'string') return null;
    if (whyNotName(file.name, [...files.keys()])) return null;
    // The editor has only these line breaks, and the offsets of findings must be its own.
    files.set(file.name, { name: file.name, code: file.code.replace(/\r\n?/g, '\n') });
  }
  return [...files.values()];
}

/** Null for a link that is cut short, too large, or not ours. */
export async function stateOf(hash: string): Promise<State | null> {
  if (hash.length <= 1) return FIRST_STATE;
  const saved = await inflate(hash.slice(1)).catch(() => null);
  if (!isRecord(saved) || !isRecord(saved.config)) return null;
  // A link of version 0.1 has the code of its one file in place of a list.
  const files = filesOf(saved.files ?? [{ name: saved.filename, code: saved.code }]);
  const filename = files?.find(({ name }) => name === saved.filename)?.name;
  const parser = PARSERS.find((one) => one === saved.parser);
  return files && filename && parser ? { files, filename, parser, config: saved.config } : null;
}
