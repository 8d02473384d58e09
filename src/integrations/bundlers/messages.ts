// What a plugin and its lint thread say to each other. All of it is plain data.
import type { SessionOptions } from '../../engine/drivers/session/session.js';

export interface ThreadData {
  readonly session: SessionOptions;
  readonly watch: boolean;
  readonly color: boolean;
}

export interface Finding {
  /** Absolute. */
  readonly file: string;
  /** The path from the root. */
  readonly name: string;
  readonly line: number;
  readonly column: number;
  readonly severity: 1 | 2;
  readonly ruleId: string | null;
  readonly message: string;
  readonly help: string;
  /** The code frame, without colour. */
  readonly frame: string;
  /** All of the above, for a terminal. */
  readonly text: string;
}

/** `touched` are paths that the bundler knows to have changed. Each request is answered with `done`, in turn. */
export type Request = { readonly kind: 'update'; readonly touched: readonly string[] } | { readonly kind: 'close' };

export interface Changes {
  readonly kind: 'changes';
  readonly problem: string | null;
  /** The files whose findings differ from those last sent. */
  readonly files: readonly (readonly [file: string, findings: readonly Finding[]])[];
}

export type Reply = Changes | { readonly kind: 'warning'; readonly message: string } | { readonly kind: 'done' };
