import { setTimeout as sleep } from 'node:timers/promises';
import { entryAt } from '../../../config/folders.js';
import { FolderWatcher } from './folder-watcher.js';
import type { Session } from './session.js';

/** A save is several steps, and a branch switch many. An update waits for this long a pause between them. */
const QUIET_MS = 3;
/** A file that is empty or gone is mostly halfway through a save. */
const HALFWAY_QUIET_MS = 40;
const LONGEST_WAIT_MS = 300;
/** Linux drops events in silence once 16,384 are waiting, so after a flood all is watched and read afresh. */
const FLOOD = 4000;

/** Keeps a session up to date with the disk. A fault of ours is an unhandled rejection, which ends the thread. */
export class Watch {
  readonly #session: Session;
  readonly #folders: FolderWatcher;
  /** What has been touched since the last update began. */
  readonly #touched = new Set<string>();
  #events = 0;
  #lastTouch = 0;
  #isDue = false;
  #isClosed = false;
  #isRunning = false;

  constructor(session: Session, warn: (message: string) => void) {
    this.#session = session;
    this.#folders = new FolderWatcher({ touch: (file) => this.#touch(file), warn });
  }

  #touch(file: string): void {
    const matters = this.#session.touch(file);
    if (matters) {
      this.#touched.add(file);
      this.#lastTouch = performance.now();
    }
    if (++this.#events === FLOOD || matters) this.update();
  }

  /** Brings the session up to date soon, and then watches all that it depends on. */
  update(): void {
    this.#isDue = true;
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#isDue) {
      await this.#settle();
      if (this.#isClosed) return;
      if (this.#events >= FLOOD) this.#folders.close();
      this.#isDue = false;
      this.#events = 0;
      this.#touched.clear();
      await this.#session.update();
      void this.#follow();
    }
    this.#isRunning = false;
  }

  /** A folder is read once more when it is being watched, so that nothing falls between the two. */
  async #follow(): Promise<void> {
    if (this.#isClosed || !(await this.#folders.watch(this.#session.folders))) return;
    this.#session.rescan();
    this.update();
  }

  async #settle(): Promise<void> {
    const start = performance.now();
    while (this.#touched.size > 0 && performance.now() < start + LONGEST_WAIT_MS) {
      await sleep(QUIET_MS);
      const quiet = performance.now() - this.#lastTouch;
      if (quiet >= HALFWAY_QUIET_MS || (quiet >= QUIET_MS && ![...this.#touched].some(this.#isHalfway))) return;
    }
  }

  readonly #isHalfway = (file: string): boolean => this.#session.entryOf(file) !== undefined && !entryAt(file)?.size;

  close(): void {
    this.#isClosed = true;
    this.#folders.close();
  }
}
