// What is asked of a thread that lints, and what it answers. All of it is plain data.
import type { FileConfig } from '../../../config/config.js';
import type { LintTimes } from '../../file/file-linter.js';
import type { Packed } from '../../../cache/stored-result.js';

export interface Times extends LintTimes {
  read: number;
}

export interface Batch {
  /** Changes when the disk may have changed. */
  readonly run: number;
  readonly configs: readonly (readonly [id: number, config: FileConfig])[];
  readonly files: readonly (readonly [path: string, configId: number])[];
}

export interface BatchAnswer {
  readonly outcomes: Packed[];
  readonly times: Times | null;
}

export const noTimes = (): Times => ({ read: 0, parse: 0, lint: 0, rules: {} });

export function addTimes(total: Times, more: Times | null): void {
  if (!more) return;
  total.read += more.read;
  total.parse += more.parse;
  total.lint += more.lint;
  for (const [rule, time] of Object.entries(more.rules)) total.rules[rule] = (total.rules[rule] ?? 0) + time;
}
