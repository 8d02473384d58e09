import type { Site } from '../tools.js';

export interface BenchOptions {
  readonly rounds: number;
  /** Where to save the chart of the comparison. */
  readonly chart?: string;
}

export type Section = (site: Site, options: BenchOptions) => void | Promise<void>;
