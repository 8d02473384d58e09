// The entry point of a pool thread.
import { workerData } from 'node:worker_threads';
import type { FileConfig } from '../config/config.js';
import type { Batch, BatchAnswer, JobOptions, Outcome } from './job.js';
import { loadLinter } from './linter-script.js';

export interface WorkerData {
  readonly module: WebAssembly.Module;
  readonly options: JobOptions;
  readonly v8Flags: string;
}

const { module, options, v8Flags } = workerData as WorkerData;
const linter = new (loadLinter(v8Flags).DiskLinter)(module, options);
const configs = new Map<number, FileConfig>();
let currentRun = -1;

/** Answers in JSON, which crosses to the main thread faster than objects do. */
export default function lintBatch({ run, configs: sent, files }: Batch): string {
  if (run !== currentRun) {
    linter.startRun();
    configs.clear();
    currentRun = run;
  }
  for (const [id, config] of sent) if (!configs.has(id)) configs.set(id, config);
  const outcomes = files.map(([path, id]) => linter.lintFile(path, configs.get(id) as FileConfig) as Outcome);
  return JSON.stringify({ outcomes, times: linter.takeTimes() } satisfies BatchAnswer);
}
