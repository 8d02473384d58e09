// Asks the system about a file. A run in which nothing changed does little else.
import fs from 'node:fs';

export type Metadata = Pick<fs.Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>;

interface FsBinding {
  stat(path: string, bigint: false, request: undefined, throwIfNoEntry: true): Float64Array;
}

function byBinding(binding: FsBinding, file: string): Metadata {
  // libuv's `uv_stat_t`, with each time as seconds and nanoseconds.
  const fields = binding.stat(file, false, undefined, true);
  return {
    size: fields[8] as number,
    ino: fields[7] as number,
    mtimeMs: (fields[12] as number) * 1000 + (fields[13] as number) / 1e6,
    ctimeMs: (fields[14] as number) * 1000 + (fields[15] as number) / 1e6,
  };
}

/**
 * In Node 20 alone, `statSync` makes four dates for each file, which doubles its cost. That line no longer changes, so
 * there this calls what `statSync` calls, once it has seen both give the same answer.
 */
function quickBinding(): FsBinding | null {
  const { binding } = process as unknown as { binding?: (name: 'fs') => FsBinding };
  // It has another name where a call would print a warning. Windows needs its paths prepared.
  if (!process.version.startsWith('v20.') || binding?.name !== 'binding' || process.platform === 'win32') return null;
  try {
    const found = binding('fs');
    const [ours, nodes] = [byBinding(found, process.execPath), fs.statSync(process.execPath)];
    return (Object.keys(ours) as (keyof Metadata)[]).every((name) => ours[name] === nodes[name]) ? found : null;
  } catch {
    return null;
  }
}

let binding: FsBinding | null | undefined;

/** For a path that discovery has found. It throws as `statSync` does. */
export function metadataOf(file: string): Metadata {
  if (binding === undefined) binding = quickBinding();
  return binding ? byBinding(binding, file) : fs.statSync(file);
}
