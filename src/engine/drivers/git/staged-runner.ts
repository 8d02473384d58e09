import { encodeChanged } from '../../../syntax/encoding.js';
import { fatalMessage } from '../../../results/results.js';
import type { Difference } from './repository.js';
import type { Index, StagedFile } from './staged.js';
import type { Outcome, Target } from '../../../results/outcome.js';
import { causeOf, decodeSource } from '../../../disk/read-source.js';
import { Runner, type Run, type RunnerOptions } from '../../run/runner.js';

function lintStagedText(runner: Runner, { path, config }: Target, { staged }: StagedFile): Promise<Outcome> {
  const { text, hasMark } = decodeSource(staged);
  return runner.lintText(path, hasMark ? `\ufeff${text}` : text, config);
}

/** Gives the results of what is staged. A file that is saved as it is staged goes through the cache and the threads. */
export class StagedRunner {
  readonly #index: Index;
  readonly #options: RunnerOptions;
  #files = new Map<string, StagedFile>();

  constructor(index: Index, options: RunnerOptions) {
    this.#index = index;
    this.#options = options;
  }

  /** The staged text of a file of the last run. */
  textOf(path: string): string | null {
    const file = this.#files.get(path);
    return file ? decodeSource(file.staged).text : null;
  }

  #fileOf({ path }: Target): StagedFile {
    return this.#files.get(path) as StagedFile;
  }

  async lint(targets: readonly Target[], progress?: (done: number, total: number) => void): Promise<Run> {
    const files = this.#index.read(targets.map(({ path }) => this.#index.entries.get(path) as Difference));
    this.#files = new Map(files.map((file) => [file.file, file]));
    const runner = new Runner({ ...this.#options, fix: this.#options.fix && 'dry-run' });
    const whole = targets.filter((_, i) => files[i]?.saved?.equals(files[i].staged));
    const run = await runner.lint(whole, progress);
    runner.save();
    const known = new Map(whole.map((target, i) => [target, run.outcomes[i]]));
    const outcomes: Outcome[] = [];
    for (const target of targets) {
      outcomes.push(known.get(target) ?? (await lintStagedText(runner, target, this.#fileOf(target))));
    }
    if (this.#options.fix === 'write') await this.#writeFixes(targets, outcomes);
    return { ...run, outcomes };
  }

  /** A file whose fixes cannot be written gets a fatal message, and the findings that it has without them. */
  async #writeFixes(targets: readonly Target[], outcomes: Outcome[]): Promise<void> {
    const plain = new Runner({ ...this.#options, fix: false, cache: false });
    for (const [i, target] of targets.entries()) {
      const output = outcomes[i]?.output;
      if (output === undefined) continue;
      const file = this.#fileOf(target);
      try {
        // The output has the byte-order mark already.
        this.#index.fix(file, encodeChanged(output, { ...decodeSource(file.staged), hasMark: false }, file.staged));
      } catch (error) {
        const { messages } = await lintStagedText(plain, target, file);
        outcomes[i] = { messages: [fatalMessage(`The fixes were not written: ${causeOf(error)}.`), ...messages] };
      }
    }
    this.#index.stageFixes();
  }
}
