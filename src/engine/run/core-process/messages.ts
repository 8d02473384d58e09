import type { MessagePort } from 'node:worker_threads';
import type { Dialect, ParseFailure } from '../../../syntax/parser.js';

export interface Request {
  readonly text: string;
  readonly dialect: Dialect;
}

export type Reply =
  | { readonly kind: 'tree'; readonly words: Int32Array }
  | { readonly kind: 'refusal'; readonly message: string; readonly offset: number; readonly failure: ParseFailure }
  /** The package has no binary for this platform, or no process can be started. */
  | { readonly kind: 'unavailable' }
  /** The signal or the exit code that ended the process. */
  | { readonly kind: 'death'; readonly cause: string };

export interface RelayData {
  /** Takes a `Request`, or `null` to end the process and the relay, and gives a `Reply` for each request. */
  readonly port: MessagePort;
  /** The relay sets its one word to 1 when a reply is waiting. */
  readonly replied: Int32Array;
}
