// Writing is synchronous, so that all of a report has arrived when the process exits.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../config/usage-error.js';
import type { Piece } from '../report/format.js';
import { printable } from '../report/terminal.js';

/** Output is gathered up to this size, which is well below what a pipe holds, so that its reader works meanwhile. */
const BUFFER_BYTES = 1 << 15;
const pause = new Int32Array(new SharedArrayBuffer(4));

/** Asks Node's streams only where it must: making them takes longer than a small run. */
export function isTerminal(fd: 1 | 2): boolean {
  try {
    return fs.fstatSync(fd).isCharacterDevice() && (fd === 1 ? process.stdout : process.stderr).isTTY === true;
  } catch {
    return false;
  }
}

/**
 * Starting a worker makes Node's pipes non-blocking, so a write to a full one fails and is tried again after a pause.
 * A quick reader empties it within microseconds, and a pager takes minutes, so the pause doubles between these bounds.
 */
const SHORTEST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 20;

/** False where the reader has gone. */
function writeFully(fd: number, bytes: Uint8Array): boolean {
  let pauseMs = SHORTEST_PAUSE_MS;
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(fd, bytes, done);
      pauseMs = SHORTEST_PAUSE_MS;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw new UsageError(`The output cannot be written: ${(error as Error).message}`);
      Atomics.wait(pause, 0, 0, pauseMs);
      pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS);
    }
  }
  return true;
}

function writePieces(fd: number, pieces: Iterable<Piece>): boolean {
  // A Windows console needs Node's stream to show UTF-8.
  const stream = (fd === 1 || fd === 2) && isTerminal(fd) ? (fd === 1 ? process.stdout : process.stderr) : null;
  const write = (bytes: Buffer): boolean => (stream ? stream.write(bytes.toString()) || true : writeFully(fd, bytes));
  let buffer = Buffer.allocUnsafeSlow(2 * BUFFER_BYTES);
  let filled = 0;
  for (const piece of pieces) {
    // A unit of UTF-16 takes at most three bytes, and counting them would take as long as encoding.
    const most = filled + (typeof piece === 'string' ? piece.length * 3 : piece.length);
    if (most > buffer.length) buffer = Buffer.concat([buffer.subarray(0, filled)], most);
    if (typeof piece === 'string') filled += buffer.write(piece, filled);
    else {
      buffer.set(piece, filled);
      filled = most;
    }
    if (filled < BUFFER_BYTES) continue;
    if (!write(buffer.subarray(0, filled))) return false;
    filled = 0;
  }
  return write(buffer.subarray(0, filled));
}

let isOpen = true;

/** False where the reader has closed the pipe, which is no error. */
export const writeOut = (pieces: Iterable<Piece>): boolean => (isOpen = writePieces(1, pieces));

export const isOutputClosed = (): boolean => !isOpen;

export const writeError = (text: string): boolean => writePieces(2, [text]);

export const warn = (message: string): void => void writeError(`fastreact: ${printable(message)}\n`);

export function writeToFile(file: string, pieces: Iterable<Piece>): void {
  let fd: number;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fd = fs.openSync(file, 'w');
  } catch (error) {
    throw new UsageError(`${file} cannot be written: ${(error as Error).message}`);
  }
  try {
    writePieces(fd, pieces);
  } finally {
    fs.closeSync(fd);
  }
}

/** The flag decides, then `NO_COLOR` and `FORCE_COLOR`, then whether a terminal reads. */
export function usesColor(flag: boolean | undefined, toFile: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR || toFile) return false;
  return FORCE_COLOR === undefined ? TERM !== 'dumb' && isTerminal(1) : FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
}
