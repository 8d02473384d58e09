import type { Listings } from '../../../disk/file-system.js';
import { hashOf, type Stamp } from '../../../disk/fingerprint.js';
import type { FileConfig } from '../../../config/config.js';
import { CompactParser } from '../../../syntax/compact-parser.js';
import { encodeChanged } from '../../../syntax/encoding.js';
import { ParseError, type Parser } from '../../../syntax/parser.js';
import type { Compiler } from '../typescript/compiler.js';
import { FileLinter, type OpenFile, type Verdict } from '../../file/file-linter.js';
import type { PluginHost } from '../../file/plugin-host.js';
import { fatalMessage } from '../../../results/results.js';
import { ImportedFiles } from '../imported-files.js';
import { RecordingProject } from '../recording-project.js';
import { noTimes, type Times } from './job.js';
import type { JobOptions, Outcome, Target } from '../../../results/outcome.js';
import { parserAround } from '../loading/parsers.js';
import {
  readAhead,
  takeParsed,
  type AheadBatch,
  type Content,
  type ParsedBatch,
  type ReadAhead,
} from './read-ahead.js';
import { causeOf, decodeSource, readBytes, type FileBytes } from '../../../disk/read-source.js';
import { replaceFile } from '../../../disk/replace-file.js';

/** A bucket of the cache is one string, and strings have a greatest length. */
const MOST_CACHED_FINDINGS = 20_000;

/** The rules run over this much text at once. More would not stay in the processor's cache. */
const GROUP_CHARACTERS = 96 * 1024;

type TextOutcome = Verdict & Pick<Outcome, 'dependencies' | 'askedCompiler'>;

/** What only the main thread has, for the length of a run. */
export interface RunAids {
  /** With `typeAware`. */
  readonly compiler?: Compiler | null;
  readonly listings?: Listings;
}

/** A file whose rules have yet to run, and its place in the batch. */
interface Started {
  readonly index: number;
  readonly open: OpenFile;
  readonly project: RecordingProject;
  readonly hash: string | undefined;
  readonly stamp: Stamp | undefined;
}

function withRecord({ messages, output, fixed, faulted }: Verdict, project: RecordingProject): TextOutcome {
  const { dependencies, askedCompiler } = project;
  return {
    messages,
    output,
    fixed,
    faulted,
    askedCompiler,
    dependencies: dependencies.length > 0 ? dependencies : undefined,
  };
}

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
  #compiler: Compiler | null = null;
  readonly #options: JobOptions;
  readonly #compact: CompactParser;
  readonly #parser: Parser;
  readonly #linter: FileLinter;
  #imported: ImportedFiles;
  #times: Times | null = null;

  constructor(module: WebAssembly.Module, options: JobOptions, plugins?: PluginHost) {
    this.#options = options;
    this.#compact = new CompactParser(module);
    this.#parser = parserAround(options.parser, this.#compact);
    this.#linter = new FileLinter(this.#parser, { ...options, plugins });
    this.#imported = new ImportedFiles(this.#parser);
    this.takeTimes();
  }

  /** Forgets what it has read of other files. */
  startRun({ compiler = null, listings }: RunAids = {}): void {
    this.#compiler = compiler;
    this.#imported = new ImportedFiles(this.#parser, { fingerprints: this.#options.fingerprints, listings });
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
  lintText(filename: string, text: string, config: FileConfig, utf8?: Uint8Array): TextOutcome {
    const { fix, quiet } = this.#options;
    const project = new RecordingProject(this.#imported, this.#compiler);
    const source = { filename, text, utf8, project };
    const verdict = fix
      ? this.#linter.fix(source, config, (message) => !quiet || message.severity === 2)
      : this.#linter.lint(source, config);
    return withRecord(verdict, project);
  }

  /** As a worker does it. Trees in a batch's memory cost less than in an array each. */
  readAhead(batch: AheadBatch): ParsedBatch['files'] {
    return readAhead(this.#compact, batch, this.#options.fingerprints, this.#times).files;
  }

  /** One for each target; null for a file of more than `mostBytes`. `ahead` holds those that a worker has parsed. */
  lintFiles(targets: readonly Target[], mostBytes = Infinity, ahead?: ParsedBatch): (Outcome | null)[] {
    const outcomes: (Outcome | null)[] = [];
    let group: Started[] = [];
    let characters = 0;
    for (let i = 0; i < targets.length; i++) {
      const started = this.#start(targets[i] as Target, mostBytes, ahead, i);
      if (started && 'open' in started) {
        group.push(started);
        characters += started.open.file.text.length;
        outcomes.push(null);
      } else outcomes.push(started);
      if (characters < GROUP_CHARACTERS && i < targets.length - 1) continue;
      this.#linter.run(group.map(({ open }) => open));
      for (const one of group) outcomes[one.index] = this.#finish(one);
      [group, characters] = [[], 0];
    }
    return outcomes;
  }

  #start(
    { path, config }: Target,
    mostBytes: number,
    ahead: ParsedBatch | undefined,
    index: number,
  ): Started | Outcome | null {
    try {
      const parsed = ahead?.files[index];
      const read = parsed ? null : this.#read(path);
      if (read && 'messages' in read) return read;
      if (read && read.bytes.length > mostBytes) return null;
      if (read && this.#options.fix) return this.#fix(path, read, config);
      const { text, utf8, tree, hash, stamp } = read
        ? this.#decoded(read)
        : takeParsed(ahead as ParsedBatch, parsed as ReadAhead);
      const project = new RecordingProject(this.#imported, this.#compiler);
      const open = this.#linter.open({ filename: path, text, utf8, tree, project }, config);
      return 'file' in open ? { index, open, project, hash, stamp } : unchanged(open, hash, stamp);
    } catch (error) {
      return failure(error);
    }
  }

  #finish({ open, project, hash, stamp }: Started): Outcome {
    try {
      return unchanged(withRecord(this.#linter.verdictOn(open), project), hash, stamp);
    } catch (error) {
      return failure(error);
    }
  }

  #read(path: string): FileBytes | Outcome {
    const start = this.#times ? performance.now() : 0;
    try {
      return readBytes(path, this.#options.fingerprints);
    } catch (error) {
      const text = error instanceof ParseError ? `Not linted: ${error.message}` : `Cannot be read: ${causeOf(error)}.`;
      return { messages: [fatalMessage(text)] };
    } finally {
      if (this.#times) this.#times.read += performance.now() - start;
    }
  }

  #decoded({ bytes, stamp }: FileBytes): Content {
    const { text, utf8 } = decodeSource(bytes);
    return { text, utf8, tree: undefined, hash: this.#options.fingerprints ? hashOf(bytes) : undefined, stamp };
  }

  #fix(path: string, { bytes, stamp }: FileBytes, config: FileConfig): Outcome {
    // Following an import reads another file into the same memory.
    const original = Buffer.from(bytes);
    const source = decodeSource(original);
    const verdict = this.lintText(path, source.text, config, source.utf8);
    const { messages, output, fixed, dependencies, askedCompiler } = verdict;
    if (output === undefined)
      return unchanged(verdict, this.#options.fingerprints ? hashOf(original) : undefined, stamp);
    try {
      if (this.#options.fix === 'write') replaceFile(path, encodeChanged(output, source, original), original);
      return { messages, dependencies, askedCompiler, fixed, output: source.hasMark ? `\ufeff${output}` : output };
    } catch (error) {
      const unfixed = this.#linter.lint(
        { filename: path, text: source.text, project: new RecordingProject(this.#imported, this.#compiler) },
        config,
      );
      return {
        messages: [fatalMessage(`The fixes were not written: ${causeOf(error)}.`), ...unfixed.messages],
        dependencies,
      };
    }
  }
}
