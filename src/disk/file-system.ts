// Lists folders and asks for the metadata of files. A run in which nothing changed does little else.
import fs from 'node:fs';
import type { Metadata } from './fingerprint.js';

/** libuv's `uv_dirent_type_t`. The numbers up to 7 stand for pipes, sockets and devices. */
export enum EntryKind {
  Unknown = 0,
  File = 1,
  Folder = 2,
  Link = 3,
  Other = 4,
}

export type Listing = readonly [names: readonly string[], kinds: readonly EntryKind[]];

interface FsBinding {
  /** libuv's `uv_stat_t`, with each time as seconds and nanoseconds. */
  stat(path: string, bigint: false, request: undefined, throwIfNoEntry: true): Float64Array;
  readdir(path: string, encoding: 'utf8', withTypes: true): Listing;
}

function metadataBy(binding: FsBinding, file: string): Metadata {
  const fields = binding.stat(file, false, undefined, true);
  return {
    dev: fields[0] as number,
    size: fields[8] as number,
    ino: fields[7] as number,
    mtimeMs: (fields[12] as number) * 1000 + (fields[13] as number) / 1e6,
    ctimeMs: (fields[14] as number) * 1000 + (fields[15] as number) / 1e6,
  };
}

/**
 * Node 20 makes four dates for each `statSync` and an object for each entry of a folder, which doubles their cost. That
 * line no longer changes, so there this takes what `fs` itself calls, once it has seen both give the same answer.
 */
function quickBinding(): FsBinding | null {
  const { binding } = process as unknown as { binding?: (name: 'fs') => FsBinding };
  // It has another name where a call would print a warning. Windows needs its paths prepared.
  if (!/^v20\.(?:19|20)\./.test(process.version) || binding?.name !== 'binding' || process.platform === 'win32')
    return null;
  try {
    const found = binding('fs');
    const [ours, nodes] = [metadataBy(found, process.execPath), fs.statSync(process.execPath)];
    return (Object.keys(ours) as (keyof Metadata)[]).every((name) => ours[name] === nodes[name]) ? found : null;
  } catch {
    return null;
  }
}

// A runtime that patches `fs`, as Yarn's Plug'n'Play does, must not be passed by.
const binding = fs.statSync.name === 'statSync' && !process.versions.pnp ? quickBinding() : null;

/** Throws as `statSync` does. */
export const metadataOf = (file: string): Metadata => (binding ? metadataBy(binding, file) : fs.statSync(file));

const kindOf = (entry: fs.Dirent): EntryKind =>
  entry.isFile()
    ? EntryKind.File
    : entry.isDirectory()
      ? EntryKind.Folder
      : entry.isSymbolicLink()
        ? EntryKind.Link
        : EntryKind.Other;

/** Null where the folder cannot be read. No kind is `Unknown`. */
export function listFolder(folder: string): Listing | null {
  try {
    const listing = binding?.readdir(folder, 'utf8', true);
    if (listing && !listing[1].includes(EntryKind.Unknown)) return listing;
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return [entries.map(({ name }) => name), entries.map(kindOf)];
  } catch {
    return null;
  }
}
