// A result from the cache or from a worker keeps its messages as JSON until they are asked for, which a JSON report never does.
import type { Dependency } from '../disk/dependency.js';
import type { Stamp } from '../disk/fingerprint.js';
import { resultOf, type LintMessage, type LintResult } from '../results/results.js';
import type { Outcome } from '../results/outcome.js';
import { parcelOf, type Parcel, type ParcelReceiver } from './record-parcels.js';
import { encodeMessages } from '../results/message-json.js';

/** The five counts of a result, with commas, and its messages as JSON. Both are empty for a file with no message. */
export type Stored = readonly [counts: string, messages: string];

const CLEAN: Stored = ['', ''];
export const NO_DEPENDENCIES: readonly Dependency[] = [];
const NO_COUNTS = [0, 0, 0, 0, 0];

function countsOf(messages: LintMessage[]): string {
  const { errorCount, fatalErrorCount, warningCount, fixableErrorCount, fixableWarningCount } = resultOf('', messages);
  return [errorCount, fatalErrorCount, warningCount, fixableErrorCount, fixableWarningCount].join();
}

export const toStored = (messages: LintMessage[]): Stored =>
  messages.length === 0 ? CLEAN : [countsOf(messages), JSON.stringify(messages)];

/** Its `messages` are a getter, so a spread loses them. */
export class StoredResult implements LintResult, Outcome {
  readonly filePath: string;
  readonly errorCount: number;
  readonly fatalErrorCount: number;
  readonly warningCount: number;
  readonly fixableErrorCount: number;
  readonly fixableWarningCount: number;
  dependencies: readonly Dependency[];
  hash: string | undefined;
  stamp: Stamp | undefined;
  parcel: Parcel | undefined;
  private readonly counts: string;
  /** The messages as JSON; empty where there are none. As UTF-8, they stay out of V8's heap. */
  readonly encoded: string | Buffer;
  private parsed: LintMessage[] | null;

  constructor(
    filePath: string,
    counts: string,
    messages: string | Buffer,
    dependencies: readonly Dependency[],
    hash?: string,
  ) {
    const numbers = counts === '' ? NO_COUNTS : counts.split(',').map(Number);
    this.filePath = filePath;
    this.errorCount = numbers[0] as number;
    this.fatalErrorCount = numbers[1] as number;
    this.warningCount = numbers[2] as number;
    this.fixableErrorCount = numbers[3] as number;
    this.fixableWarningCount = numbers[4] as number;
    this.dependencies = dependencies;
    this.hash = hash;
    this.stamp = this.parcel = undefined;
    this.counts = counts;
    this.encoded = messages;
    this.parsed = null;
  }

  get messages(): LintMessage[] {
    return (this.parsed ??= this.counts === '' ? [] : (JSON.parse(this.encoded.toString()) as LintMessage[]));
  }

  get stored(): Stored {
    return [this.counts, this.encoded.toString()];
  }
}

/** An outcome as it crosses from a worker. Text is copied whole, which is far quicker than objects are. */
export type Packed = (Outcome | Encoded) & { parcel?: Parcel };

type Encoded = Omit<Outcome, 'messages'> & { readonly counts: string; readonly encoded: string | Uint8Array };

/** From this many messages on, the thread that made them also encodes them. */
const ENCODED_FROM = 24;

const needsObjects = (outcome: Outcome): boolean => outcome.output !== undefined || outcome.askedCompiler === true;

function encode(outcome: Outcome): Outcome | Encoded {
  const { messages, dependencies, hash, stamp } = outcome;
  if (needsObjects(outcome)) return outcome;
  const [counts, encoded] =
    messages.length < ENCODED_FROM ? toStored(messages) : [countsOf(messages), encodeMessages(messages)];
  return { counts, encoded, dependencies, hash, stamp };
}

export function pack(outcome: Outcome): Packed {
  const { dependencies } = outcome;
  return dependencies
    ? { ...encode(outcome), dependencies: undefined, parcel: parcelOf(dependencies) }
    : encode(outcome);
}

/** Its dependencies are missing until it has gone through `withDependencies`. */
export function unpack(filePath: string, packed: Packed): Outcome {
  if (!('encoded' in packed)) return packed;
  const { counts, encoded, parcel } = packed;
  const messages =
    typeof encoded === 'string' ? encoded : Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length);
  const result = new StoredResult(filePath, counts, messages, packed.dependencies ?? NO_DEPENDENCIES, packed.hash);
  result.stamp = packed.stamp;
  result.parcel = parcel;
  return result;
}

/** Opens the parcel of an outcome from a worker. One whose dependencies are lost must not be cached. */
export function withDependencies(outcome: Outcome & { parcel?: Parcel }, receiver: ParcelReceiver): Outcome {
  if (!outcome.parcel) return outcome;
  const dependencies = receiver.open(outcome.parcel);
  if (dependencies) outcome.dependencies = dependencies;
  else outcome.hash = undefined;
  outcome.parcel = undefined;
  return outcome;
}

export const asStored = (filePath: string, outcome: Outcome): Outcome =>
  outcome instanceof StoredResult ? outcome : unpack(filePath, encode(outcome));
