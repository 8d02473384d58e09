// Chokidar watches each folder by itself, for its raw events. Its digested ones drop a save that comes within 50 ms of
// another, and a file that is made while its folder is first read, and they take a watch for each file.
import path from 'node:path';
import { FSWatcher } from 'chokidar';
import { isInside } from '../../../config/folders.js';

export interface FolderListener {
  /** Something was made, changed or removed at the path. */
  readonly touch: (file: string) => void;
  readonly warn: (message: string) => void;
}

/** Chokidar lists each folder as it starts on it, and all at once would take twice the memory. */
const STARTS_AT_ONCE = 16;

/** Watches the entries of a set of folders. */
export class FolderWatcher {
  readonly #listener: FolderListener;
  readonly #watchers = new Map<string, FSWatcher>();
  /** Ends the wait for each watcher that is not yet ready. */
  readonly #starting = new Map<FSWatcher, () => void>();
  #hasWarned = false;

  constructor(listener: FolderListener) {
    this.#listener = listener;
  }

  /** Watches these folders and no others. Resolves when it does, and tells whether any is new. */
  async watch(folders: ReadonlySet<string>): Promise<boolean> {
    for (const folder of this.#watchers.keys()) if (!folders.has(folder)) this.#stop(folder);
    if (this.#watchers.size === folders.size) return false;
    const due = [...folders].filter((folder) => !this.#watchers.has(folder)).map((one) => this.#prepare(one));
    const next = due.values();
    const lane = async (): Promise<void> => {
      for (const start of next) await start();
    };
    await Promise.all(Array.from({ length: STARTS_AT_ONCE }, lane));
    return true;
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#stop(folder);
  }

  #stop(folder: string): void {
    const watcher = this.#watchers.get(folder) as FSWatcher;
    this.#watchers.delete(folder);
    this.#starting.get(watcher)?.();
    void watcher.close();
    watcher.on('error', () => undefined);
  }

  /** Gives the function that starts the watch, and resolves when it is ready or has been stopped. */
  #prepare(folder: string): () => Promise<void> {
    // Polling, which CHOKIDAR_USEPOLLING turns on, sees a file's edit only in the file.
    const ignored = (file: string): boolean => !watcher.options.usePolling && path.resolve(file) !== folder;
    const watcher: FSWatcher = new FSWatcher({ depth: 0, ignoreInitial: true, ignorePermissionErrors: true, ignored });
    this.#watchers.set(folder, watcher);
    if (watcher.options.usePolling) watcher.on('all', (_, file) => this.#listener.touch(path.resolve(file)));
    else watcher.on('raw', (event, name) => this.#heard(folder, event, name));
    watcher.on('error', (error) => this.#failed(folder, error as Error));
    return async () => {
      if (watcher.closed) return;
      await new Promise<void>((resolve) => {
        this.#starting.set(watcher, resolve);
        watcher.once('ready', resolve).add(folder);
      });
      this.#starting.delete(watcher);
    };
  }

  #heard(folder: string, event: string, name: string | null): void {
    const file = path.resolve(folder, name ?? '');
    const isWatched = this.#watchers.has(file);
    // Windows tells of a change to a folder along with each change in it.
    if (isWatched && name && event === 'change') return;
    if (isWatched) this.#lose(file);
    // What happens to the folder itself comes under its own name.
    else if (event === 'rename' && name === path.basename(folder)) this.#lose(folder);
    this.#listener.touch(file);
  }

  /** A watch stays with a folder that is moved or removed, so one that takes its place needs a new watch. */
  #lose(folder: string): void {
    for (const one of this.#watchers.keys()) if (isInside(folder, one)) this.#stop(one);
    this.#listener.touch(folder);
  }

  #failed(folder: string, error: NodeJS.ErrnoException): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const remedy = error.code === 'ENOSPC' ? ' Raise fs.inotify.max_user_watches, or lint fewer folders.' : '';
    this.#listener.warn(`Changes in ${folder} are not seen: ${error.message}.${remedy}`);
  }
}
