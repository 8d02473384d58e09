// What the dev server and the overlay send each other over Vite's own socket.
import type { Finding } from '../bundlers/messages.js';

export interface OverlayState {
  readonly problem: string | null;
  /** The first few. */
  readonly findings: readonly Omit<Finding, 'text'>[];
  readonly errors: number;
  readonly warnings: number;
}

/** The overlay asks when it has loaded, and the server also sends at each change. */
export type AskEvent = 'fastreact:ask';
export type StateEvent = 'fastreact:state';
