import { hashOf, type Stamp } from '../../cache/fingerprint.js';
import type { FileConfig } from '../../config/config.js';
import { prefetchTree, treeAt } from '../../syntax/compact-parser.js';
import { encodeChanged } from '../../syntax/encoding.js';
import { ParseError, type Parser } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';
import type { Compiler } from '../compiler/compiler.js';
import { FileLinter, type Verdict } from '../file/file-linter.js';
import { fatalMessage } from '../file/results.js';
import { ImportedFiles, RecordingProject } from '../disk/imported-files.js';
import { noTimes, type JobOptions, type Outcome, type Times } from './job.js';
import { createParser } from '../loading/parsers.js';
import type { ReadAhead } from './read-ahead.js';
import { causeOf, decodeSource, readBytes, type FileBytes } from '../disk/read-source.js';
import { replaceFile } from '../disk/replace-file.js';

/** A bucket of the cache is one string, and strings have a greatest length. */
const MOST_CACHED_FINDINGS = 20_000;

type TextOutcome = Verdict & Pick<Outcome, 'dependencies' | 'askedCompiler'>;

function unchanged(
  { messages, faulted, dependencies, askedCompiler }: TextOutcome,
  hash?: string,
  stamp?: Stamp,
): Outcome {
  const mayCache = !faulted && !askedCompiler && messages.length <= MOST_CACHED_FINDINGS;
  return { messages, dependencies, askedCompiler, hash: mayCache ? hash : undefined, stamp };
}

const failure = (error: unknown): Outcome => ({
  messages: [fatalMessage(`fastreact failed on this file: ${String(error)}`)],
});

/** Lints files on disk, in the thread that calls it. Whatever goes wrong costs that file alone, and is named. */
export class DiskLinter {
  /** Set for the length of a run with `typeAware`. */
  compiler: Compiler | null = null;
  readonly #options: JobOptions;
  readonly #parser: Parser;
  readonly #linter: FileLinter;
  #imported: ImportedFiles;
  #times: Times | null = null;

  constructor(module: WebAssembly.Module, options: JobOptions) {
    this.#options = options;
    this.#parser = createParser(options.parser, module);
    this.#linter = new FileLinter(this.#parser, options);
    this.#imported = new ImportedFiles(this.#parser);
    this.takeTimes();
  }

  /** Forgets what it has read of other files. */
  startRun(): void {
    this.#imported = new ImportedFiles(this.#parser);
  }

  /** The times since the last call; null where they are not measured. */
  takeTimes(): Times | null {
    const times = this.#times;
    this.#linter.times = this.#times = this.#options.timing ? noTimes() : null;
    return times;
  }

  /** Throws `UsageError` where a rule refuses its options. */
  prepare(configs: readonly FileConfig[]): void {
    for (const config of configs) this.#linter.prepare(config);
  }

  /** Lints a text as if it were saved at `filename`, and writes nothing. */
  lintText(filename: string, text: string, config: FileConfig, utf8?: Uint8Array, tree?: Tree): TextOutcome {
    const { fix, quiet } = this.#options;
    const project = new RecordingProject(this.#imported, this.compiler);
    const source = { filename, text, utf8, tree, project };
    const { messages, output, faulted } = fix
      ? this.#linter.fix(source, config, (message) => !quiet || message.severity === 2)
      : this.#linter.lint(source, config);
    const { dependencies, askedCompiler } = project;
    return {
      messages,
      output,
      faulted,
      askedCompiler,
      dependencies: dependencies.length > 0 ? dependencies : undefined,
    };
  }

  /** Null for a file of more than `mostBytes`. */
  lintFile(path: string, config: FileConfig, mostBytes = Infinity): Outcome | null {
    let read: FileBytes;
    const start = this.#times ? performance.now() : 0;
    try {
      read = readBytes(path, this.#options.fingerprints);
    } catch (error) {
      const text = error instanceof ParseError ? `Not linted: ${error.message}` : `Cannot be read: ${causeOf(error)}.`;
      return { messages: [fatalMessage(text)] };
    }
    if (read.bytes.length > mostBytes) return null;
    if (this.#times) this.#times.read += performance.now() - start;
    try {
      return this.#lintBytes(path, read, config);
    } catch (error) {
      return failure(error);
    }
  }

  /** Lints a file that a worker has read and parsed into `bytes` and `words`, which are the same memory. */
  lintRead(path: string, config: FileConfig, file: ReadAhead, bytes: Buffer, words: Int32Array): Outcome {
    try {
      const [from, to, isAscii, treeStart, hash, stamp] = file;
      const text = bytes.toString(isAscii ? 'latin1' : 'utf8', from, to);
      prefetchTree(words, treeStart);
      return unchanged(this.lintText(path, text, config, undefined, treeAt(text, words, treeStart)), hash, stamp);
    } catch (error) {
      return failure(error);
    }
  }

  #lintBytes(path: string, { bytes, stamp }: FileBytes, config: FileConfig): Outcome {
    const { fingerprints, fix } = this.#options;
    // Following an import reads another file into the same memory.
    const original = fix ? Buffer.from(bytes) : bytes;
    const hash = fingerprints ? hashOf(original) : undefined;
    const source = decodeSource(original);
    const verdict = this.lintText(path, source.text, config, source.utf8);
    const { messages, output, dependencies, askedCompiler } = verdict;
    if (output === undefined) return unchanged(verdict, hash, stamp);
    try {
      if (fix === 'write') replaceFile(path, encodeChanged(output, source, original), original);
      return { messages, dependencies, askedCompiler, output: source.hasMark ? `\ufeff${output}` : output };
    } catch (error) {
      const unfixed = this.#linter.lint(
        { filename: path, text: source.text, project: new RecordingProject(this.#imported, this.compiler) },
        config,
      );
      return {
        messages: [fatalMessage(`The fixes were not written: ${causeOf(error)}.`), ...unfixed.messages],
        dependencies,
      };
    }
  }
}
