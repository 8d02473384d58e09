import type { Run } from '../engine/run/runner.js';

/** Measures the phases of a run, one after the other, from the start of the process. */
export class Stopwatch {
  readonly phases: Record<string, number> = {};
  #last = 0;

  finished(phase: string): void {
    const now = process.uptime() * 1000;
    this.phases[phase] = now - this.#last;
    this.#last = now;
  }
}

const rounded = (times: Readonly<Record<string, number>>): Record<string, number> =>
  Object.fromEntries(Object.entries(times).map(([name, time]) => [name, Math.round(time * 100) / 100]));

/** What `--stats` writes. Times are milliseconds. */
export function statsJson({ outcomes, cached, threads, times, cacheTime }: Run, { phases }: Stopwatch): string {
  const { rules, ...work } = times;
  const slowestFirst = Object.fromEntries(Object.entries(rules).sort((a, b) => b[1] - a[1]));
  const stats = {
    files: outcomes.length,
    cached,
    threads,
    phases: rounded(phases),
    work: rounded({ cache: cacheTime, ...work }),
    rules: rounded(slowestFirst),
  };
  return `${JSON.stringify(stats, null, 2)}\n`;
}
