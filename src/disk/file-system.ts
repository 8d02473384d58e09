// Lists folders and asks for the metadata of files. A run in which nothing changed does little else.
import fs from 'node:fs';
import type { Metadata } from './fingerprint.js';

/** The cache stores these numbers. */
export enum EntryKind {
  File = 1,
  Folder = 2,
  Link = 3,
  Other = 4,
}

export type Listing = readonly [names: readonly string[], kinds: readonly EntryKind[]];

/** By path, folders that have just been read, which spares asking for each of their entries. */
export type Listings = ReadonlyMap<string, Listing>;

export const metadataOf = (file: string): Metadata => fs.statSync(file);

const kindOf = (entry: fs.Dirent): EntryKind =>
  entry.isFile()
    ? EntryKind.File
    : entry.isDirectory()
      ? EntryKind.Folder
      : entry.isSymbolicLink()
        ? EntryKind.Link
        : EntryKind.Other;

/** Null where the folder cannot be read. */
export function listFolder(folder: string): Listing | null {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return [entries.map(({ name }) => name), entries.map(kindOf)];
  } catch {
    return null;
  }
}
