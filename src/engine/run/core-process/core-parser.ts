// `@swc/core` dies with SIGSEGV on deep nesting and prints its panics, and nothing can catch either in the process
// that loaded it. Nor can Flow be checked beforehand, since no other parser reads it. So it gets a process of its own.
import { distPath } from '../../../runtime/package-files.js';
import { isWorkerRefused } from '../../../runtime/worker-refusal.js';
import { checkSize } from '../../../syntax/limits.js';
import { ParseError, type Dialect, type Parser } from '../../../syntax/parser.js';
import { overflowIn } from '../../../syntax/stock/overflow.js';
import { Tree } from '../../../syntax/tree.js';
import type { RelayData, Reply, Request } from './messages.js';

/** Some texts make SWC backtrack for very long. A megabyte of ordinary code takes well under a second. */
const timeAllowedMs = (text: string): number => 15_000 + text.length / 500;

/** How a stack overflow ends a process. The number is Windows' STATUS_STACK_OVERFLOW. */
const OVERFLOWS = ['SIGSEGV', 'SIGBUS', `exit code ${0xc00000fd}`];

/** Loading it takes milliseconds, which a run without Flow need not spend. */
const threads = (): typeof import('node:worker_threads') => process.getBuiltinModule('node:worker_threads');

function startRelay(): RelayData {
  const { MessageChannel, Worker } = threads();
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: RelayData = { port: port2, replied };
  const worker = new Worker(distPath('core-relay.cjs'), { workerData, transferList: [port2], execArgv: [] });
  // A relay that fails gives no reply, which is reported for the file that waits for one.
  worker.on('error', () => undefined).unref();
  return { port: port1, replied };
}

/** `@swc/core`, in a child process that starts with the first file and again after a crash. */
export class CoreParser implements Parser {
  readonly #makeSubstitute: () => Parser;
  #substitute: Parser | null = null;
  #relay: RelayData | null = null;

  /** The substitute takes over where `@swc/core` cannot run. */
  constructor(makeSubstitute: () => Parser) {
    this.#makeSubstitute = makeSubstitute;
  }

  parse(text: string, dialect: Dialect): Tree {
    if (this.#substitute) return this.#substitute.parse(text, dialect);
    checkSize(text);
    const reply = this.#ask({ text, dialect });
    switch (reply?.kind) {
      case 'tree':
        return new Tree(text, reply.words);
      case 'refusal':
        throw new ParseError(reply.message, reply.offset, reply.failure);
      case 'death':
        if (OVERFLOWS.includes(reply.cause)) throw overflowIn(text);
        throw new ParseError(`SWC crashed on this file (${reply.cause}).`, 0, 'fault');
      case 'unavailable':
        this.#stop();
        this.#substitute = this.#makeSubstitute();
        return this.#substitute.parse(text, dialect);
      case undefined:
        this.#stop();
        throw new ParseError('The file takes too long to parse.', 0, 'limit');
    }
  }

  #ask(request: Request): Reply | undefined {
    try {
      this.#relay ??= startRelay();
    } catch (error) {
      if (isWorkerRefused(error)) return { kind: 'unavailable' };
      throw error;
    }
    const { port, replied } = this.#relay;
    Atomics.store(replied, 0, 0);
    port.postMessage(request);
    // The notification of the last reply can come late, and wake this wait before its own reply is there.
    while (Atomics.wait(replied, 0, 0, timeAllowedMs(request.text)) === 'ok');
    return threads().receiveMessageOnPort(port)?.message as Reply | undefined;
  }

  #stop(): void {
    this.#relay?.port.postMessage(null);
    this.#relay = null;
  }
}
