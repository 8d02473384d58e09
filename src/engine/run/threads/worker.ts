// The entry point of a pool thread.
import { workerData } from 'node:worker_threads';
import type { FileConfig } from '../../../config/config.js';
import { CompactParser } from '../../../syntax/compact-parser.js';
import type { DiskLinter } from './disk-linter.js';
import { noTimes, type Batch, type BatchAnswer } from './job.js';
import type { JobOptions, Outcome } from '../../../results/outcome.js';
import { loadLinter } from '../loading/linter-bundle.js';
import { hasPlugins, PluginsOnDemand } from '../loading/plugins-bundle.js';
import { readAhead, type AheadBatch } from './read-ahead.js';
import { pack } from '../../../cache/stored-result.js';

export interface WorkerData {
  readonly module: WebAssembly.Module;
  readonly options: JobOptions;
}

const { module, options } = workerData as WorkerData;
const parser = new CompactParser(module);
const configs = new Map<number, FileConfig>();
const plugins = new PluginsOnDemand();
let local: DiskLinter | undefined;
let currentRun = -1;

function lintBatch({ run, configs: sent, files }: Batch): BatchAnswer {
  const linter = (local ??= new (loadLinter().DiskLinter)(module, options, plugins));
  if (run !== currentRun) {
    linter.startRun();
    configs.clear();
    currentRun = run;
  }
  for (const [id, config] of sent) if (!configs.has(id)) configs.set(id, config);
  const targets = files.map(([path, id]) => ({ path, config: configs.get(id) as FileConfig }));
  const outcomes = linter.lintFiles(targets).map((outcome) => pack(outcome as Outcome));
  return { outcomes, times: linter.takeTimes() };
}

function loadAndLint(batch: Batch): BatchAnswer | Promise<BatchAnswer> {
  const sent = batch.configs.map(([, config]) => config);
  return sent.some(hasPlugins) ? plugins.load(sent).then(() => lintBatch(batch)) : lintBatch(batch);
}

export default function answer(batch: Batch | AheadBatch): BatchAnswer | Promise<BatchAnswer> | string {
  if ('files' in batch) return loadAndLint(batch);
  // Many small arrays cross faster as JSON.
  return JSON.stringify(readAhead(parser, batch, options.fingerprints, options.timing ? noTimes() : null));
}
