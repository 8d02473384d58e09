import type { Site } from '../tools.js';

export interface BenchOptions {
  readonly rounds: number;
  /** How many saves the watch gets. */
  readonly edits: number;
  /** The one row of the growth table to measure. */
  readonly axis?: string;
  /** The folder of an installed application, in the place of the pinned one. */
  readonly application?: string;
}

export type Section = (site: Site, options: BenchOptions) => void | Promise<void>;
