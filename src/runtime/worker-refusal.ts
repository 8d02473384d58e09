/** Whether `new Worker` threw because Node's permission model forbids threads, or the system has none left to give. */
export const isWorkerRefused = (error: unknown): boolean =>
  ['ERR_ACCESS_DENIED', 'ERR_WORKER_INIT_FAILED'].includes((error as NodeJS.ErrnoException).code ?? '');
