// The thread that talks to the child process, since the thread that wants the tree is blocked until it comes.
import { fork, type ChildProcess } from 'node:child_process';
import os from 'node:os';
import { workerData } from 'node:worker_threads';
import { distPath } from '../../../runtime/package-files.js';
import type { RelayData, Reply, Request } from './messages.js';

const { port, replied } = workerData as RelayData;
let child: ChildProcess | null = null;
let waiting = false;

function answer(reply: Reply): void {
  if (!waiting) return;
  waiting = false;
  port.postMessage(reply);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function start(): ChildProcess {
  const started = fork(distPath('core-child.cjs'), {
    // Where the system writes core dumps, they stay out of the user's project.
    cwd: os.tmpdir(),
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const lose = (reply: Reply): void => {
    if (child !== started) return;
    child = null;
    answer(reply);
  };
  started.on('message', answer);
  started.on('error', () => lose({ kind: 'unavailable' }));
  started.on('exit', (code, signal) => lose({ kind: 'death', cause: signal ?? `exit code ${code}` }));
  return started;
}

port.on('message', (request: Request | null) => {
  if (!request) {
    child?.kill('SIGKILL');
    port.close();
    return;
  }
  waiting = true;
  try {
    // A failure to send is followed by one of the events above.
    (child ??= start()).send(request, () => undefined);
  } catch {
    answer({ kind: 'unavailable' });
  }
});
