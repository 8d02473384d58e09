// `lint --watch` on the whole tree: the time from a save to the last byte of its report, and memory over many saves.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sourcesIn } from '../home.js';
import { figure, printTable } from '../table.js';
import { CLI } from '../tools.js';
import type { Section } from './section.js';

const PARTS = 8;
/** As in a day's work, the saves go round a few files: an even sample of this many. */
const EDITED_FILES = 100;
/** Before memory is read: long enough for the watch to come to rest. */
const REST_MS = 4000;

/** Loaded into the watch, to tell its memory after a collection when it is asked. */
const PROBE = `data:text/javascript,${encodeURIComponent(`process.on('message', () => {
  gc();
  setImmediate(() => process.send(process.memoryUsage()));
});`)}`;

class WatchProcess {
  readonly #child;
  #reported: (() => void) | undefined;
  reports = 0;

  constructor(cwd: string, cache: string) {
    const args = ['--expose-gc', '--import', PROBE, CLI, 'lint', '--watch', '-f', 'json', '--cache-location', cache];
    this.#child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
    this.#child.stdout?.on('data', (chunk: Buffer) => {
      if (!chunk.includes(10)) return;
      this.reports++;
      this.#reported?.();
    });
    this.#child.on('exit', (code) => {
      if (!this.#child.killed) throw new Error(`The watch exited with ${code}.`);
    });
  }

  /** Milliseconds from the start of the action to the end of the next report. */
  async time(action: () => void): Promise<number> {
    const start = performance.now();
    await new Promise<void>((resolve) => {
      this.#reported = resolve;
      action();
    });
    return performance.now() - start;
  }

  /** The heap and the resident size, in MB. */
  async memory(): Promise<string[]> {
    await sleep(REST_MS);
    this.#child.send('memory');
    const [{ heapUsed, rss }] = (await once(this.#child, 'message')) as [NodeJS.MemoryUsage];
    return [heapUsed, rss].map((bytes) => (bytes / 2 ** 20).toFixed(1));
  }

  async stop(): Promise<void> {
    this.#child.kill('SIGINT');
    await once(this.#child, 'exit');
  }
}

const percentiles = (times: readonly number[]): string[] =>
  [0.5, 0.95].map((share) => figure(times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? NaN));

export const watch: Section = async ({ scratch, tree }, { edits }) => {
  const root = path.join(scratch, 'watched');
  fs.cpSync(tree, root, { recursive: true });
  const all = sourcesIn(root);
  const stride = Math.ceil(all.length / EDITED_FILES);
  const files = all.filter((_, i) => i % stride === 0).map((name) => path.join(root, name));
  const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
  const watching = new WatchProcess(root, path.join(scratch, 'watch-cache'));
  await watching.time(() => undefined);
  const rows = [['0', '-', '-', ...(await watching.memory())]];
  const times: number[] = [];
  for (let part = 1; part <= PARTS; part++) {
    const from = times.length;
    while (times.length < (edits * part) / PARTS) {
      // Each text is new, so that none comes from the cache.
      const i = times.length % files.length;
      times.push(await watching.time(() => fs.writeFileSync(files[i] as string, `${texts[i]}\n// ${times.length}\n`)));
    }
    rows.push([String(times.length), ...percentiles(times.slice(from)), ...(await watching.memory())]);
  }
  const extra = watching.reports - 1 - times.length;
  const scans: number[] = [];
  for (const file of files.slice(0, 9))
    scans.push(await watching.time(() => fs.copyFileSync(file, file.replace(/\.\w+$/, '-new$&'))));
  await watching.stop();
  fs.rmSync(root, { recursive: true });
  printTable(
    'Watch mode',
    ['saves', 'median to the report (ms)', '95th percentile (ms)', 'heap (MB)', 'resident (MB)'],
    [...rows, ['all', ...percentiles(times), '-', '-'], ['a new file', ...percentiles(scans), '-', '-']],
  );
  if (extra > 0) console.log(`\n${extra} saves were seen halfway, and so reported twice.`);
};
