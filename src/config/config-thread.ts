// Runs a configuration in a thread of its own. Node keeps what it knows of installed packages for as long as a thread
// lives (their modules, their `package.json`, where their links lead), so only a new one sees an upgrade.
import { Worker } from 'node:worker_threads';
import { distFile } from '../runtime/package-files.js';

const MAIN = `(async () => {
  const { parentPort, workerData: { hooks, url } } = await import('node:worker_threads');
  const { register, registerHooks } = (await import('node:module')).default;
  const { resolve, load } = await import(hooks);
  if (registerHooks) registerHooks({ resolve, load });
  else register(hooks);
  parentPort.postMessage((await import(url)).default);
})()`;

/** A copy of the module's default export. */
export function importInThread(url: string): Promise<unknown> {
  const workerData = { hooks: String(distFile('config-hooks.js')), url };
  const worker = new Worker(MAIN, { eval: true, workerData, execArgv: [] });
  return new Promise((resolve, reject) => {
    worker.once('message', resolve).once('error', reject);
    worker.once('exit', () => reject(new Error('it ended before it gave its default export')));
  }).finally(() => worker.terminate());
}
