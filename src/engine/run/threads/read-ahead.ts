// For `lintAhead`: a worker reads and parses files into shared memory, and the main thread takes them from there.
import { isAscii, isUtf8 } from 'node:buffer';
import { hashOf, type Stamp } from '../../../disk/fingerprint.js';
import { prefetchTree, treeAt, type CompactParser } from '../../../syntax/compact-parser.js';
import { dialectOf } from '../../../syntax/parser.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Times } from './job.js';
import { readBytes } from '../../../disk/read-source.js';

export interface AheadBatch {
  readonly paths: readonly string[];
  readonly memory: SharedArrayBuffer;
}

/** Where a file's UTF-8 text and the binding's words stand in the memory, in bytes and in words; and what the cache needs. */
export type ReadAhead = readonly [
  text: number,
  textEnd: number,
  isAscii: boolean,
  words: number,
  hash?: string,
  stamp?: Stamp,
];

export interface AheadAnswer {
  /** Null for a file that is out of the ordinary in any way, which is then linted from the start. */
  readonly files: readonly (ReadAhead | null)[];
  readonly times: Times | null;
}

/** A larger file might not fit, and its tree is better not built twice. */
const MOST_BYTES = 1 << 18;
const MARK = 0xef;
const FLOW = Buffer.from('@flow');

export function readAhead(
  parser: CompactParser,
  { paths, memory }: AheadBatch,
  fingerprints: boolean,
  times: Times | null,
): AheadAnswer {
  const out = Buffer.from(memory);
  let free = 0;
  const readOne = (path: string): ReadAhead | null => {
    const start = times ? performance.now() : 0;
    const { bytes, stamp } = readBytes(path, fingerprints);
    const read = times ? performance.now() : 0;
    const dialect = dialectOf(path);
    const ascii = isAscii(bytes);
    const isPlainText = ascii || (bytes[0] !== MARK && isUtf8(bytes));
    // Flow reads some texts otherwise than JavaScript does.
    const mayBeFlow = dialect === 'js' && bytes.includes(FLOW);
    const words = bytes.length <= MOST_BYTES && isPlainText && !mayBeFlow ? parser.wordsOf(bytes, dialect) : null;
    const text = free;
    const wordsAt = (text + bytes.length + 3) & ~3;
    if (!words || wordsAt + words.byteLength > memory.byteLength) return null;
    // Into shared memory, `set` and `copy` go word by word, and `fill` does not.
    out.fill(bytes, text, text + bytes.length);
    out.fill(
      new Uint8Array(words.buffer, words.byteOffset, words.byteLength),
      wordsAt,
      (free = wordsAt + words.byteLength),
    );
    if (times) [times.read, times.parse] = [times.read + read - start, times.parse + performance.now() - read];
    return fingerprints
      ? [text, text + bytes.length, ascii, wordsAt >> 2, hashOf(bytes), stamp]
      : [text, text + bytes.length, ascii, wordsAt >> 2];
  };
  const files = paths.map((path) => {
    try {
      return readOne(path);
    } catch {
      return null;
    }
  });
  return { files, times };
}

/** A batch as the main thread gets it back. `bytes` and `words` are the same memory. */
export interface ParsedBatch {
  readonly files: AheadAnswer['files'];
  readonly bytes: Buffer;
  readonly words: Int32Array;
}

/** A file's text, with its bytes or its tree, and what the cache needs. */
export interface Content {
  readonly text: string;
  readonly utf8: Uint8Array | undefined;
  readonly tree: Tree | undefined;
  readonly hash: string | undefined;
  readonly stamp: Stamp | undefined;
}

export function takeParsed({ bytes, words }: ParsedBatch, file: ReadAhead): Content {
  const [from, to, ascii, treeStart, hash, stamp] = file;
  const text = bytes.toString(ascii ? 'latin1' : 'utf8', from, to);
  prefetchTree(words, treeStart);
  return { text, utf8: undefined, tree: treeAt(text, words, treeStart), hash, stamp };
}
