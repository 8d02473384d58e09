import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { NO_STAMP, settledStamp, type Stamp } from './fingerprint.js';
import { decodeText, type DecodedText } from '../syntax/encoding.js';
import { MAX_FILE_SIZE, tooLarge } from '../syntax/limits.js';

export interface FileBytes {
  /** Valid only until the next read, which reuses the memory. */
  readonly bytes: Buffer;
  /** `NO_STAMP` unless it was asked for and can be trusted. */
  readonly stamp: Stamp;
}

const scratch = Buffer.allocUnsafeSlow(1 << 20);

/** Fills the buffer from `from` on, or stops at the end of the file. */
function fill(fd: number, buffer: Buffer, from: number): number {
  let length = from;
  for (let read = 1; read > 0 && length < buffer.length; length += read) {
    read = fs.readSync(fd, buffer, length, buffer.length - length, null);
  }
  return length;
}

/** Throws the system's error, or a `ParseError` for a file past the size limit, which is then not read. */
export function readBytes(file: string, wantsStamp: boolean): FileBytes {
  const fd = fs.openSync(file, 'r');
  try {
    const stats = wantsStamp ? fs.fstatSync(fd) : null;
    const stamp = stats ? settledStamp(stats) : NO_STAMP;
    let buffer = scratch;
    let length = fs.readSync(fd, buffer, 0, buffer.length, null);
    if (length !== stats?.size) length = fill(fd, buffer, length);
    while (length === buffer.length) {
      const size = Math.max(fs.fstatSync(fd).size, length);
      if (size > MAX_FILE_SIZE) throw tooLarge();
      buffer = Buffer.concat([buffer], size + 4096);
      length = fill(fd, buffer, length);
    }
    return { bytes: buffer.subarray(0, length), stamp };
  } finally {
    fs.closeSync(fd);
  }
}

export interface DecodedSource extends DecodedText {
  readonly utf8?: Uint8Array;
}

export function decodeSource(bytes: Buffer): DecodedSource {
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), charset: 'utf-8', hasMark: false, utf8: bytes };
  const { text, charset, hasMark } = decodeText(bytes);
  return { text, charset, hasMark, utf8: charset === 'utf-8' ? bytes.subarray(hasMark ? 3 : 0) : undefined };
}

/** Null where it cannot be read, or is something else than a file: opening a pipe could wait for ever. */
export function readPlainFile(file: string, isKnownFile: boolean): (DecodedSource & Pick<FileBytes, 'bytes'>) | null {
  try {
    if (!isKnownFile && !fs.statSync(file).isFile()) return null;
    const { bytes } = readBytes(file, false);
    const { text, charset, hasMark, utf8 } = decodeSource(bytes);
    return { text, charset, hasMark, utf8, bytes };
  } catch {
    return null;
  }
}

/** A file's text, without its byte-order mark; null where it cannot be read. */
export function savedText(file: string): string | null {
  try {
    return decodeSource(readBytes(file, false).bytes).text;
  } catch {
    return null;
  }
}

/** The cause in a system error's message, without the call and the path that follow it. */
export const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message.replace(/^(E[A-Z]+): ([^,]+),.*/s, '$2 ($1)') : String(error);
