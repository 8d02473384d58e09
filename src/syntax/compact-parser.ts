// The default parser: the host side of `crates-bindings/`, whose lib.rs states the interface.
import { HEADER_COUNT, HEADER_WORDS, RECORD_WORDS } from './layout.js';
import { checkSize, MAX_DEPTH, tooDeep } from './limits.js';
import { ParseError, type Dialect, type Parser } from './parser.js';
import { Tree } from './tree.js';

interface Binding {
  readonly memory: WebAssembly.Memory;
  readonly __stack_pointer: WebAssembly.Global;
  reserve(capacity: number): number;
  parse(length: number, dialect: number, maxDepth: number, maxStack: number): number;
}

const DIALECTS: Readonly<Record<Dialect, number>> = { js: 0, ts: 1, tsx: 2, dts: 3 };
/** As in host.rs. */
const REFUSALS = ['syntax', 'depth', 'budget', 'memory'] as const;

/** WebAssembly memory never shrinks, so an instance that has grown past this is replaced. */
const KEPT_MEMORY = 64 * 1024 * 1024;
/**
 * Bytes of the stack in the binding's memory: enough for every tree within `MAX_DEPTH`. The engine's own stack grows
 * in step with it, holds those trees too, and may run out first on deeper ones.
 */
const STACK = 1152 * 1024;
/** So little that it runs out before the engine's stack on every thread, and thus at the same place. */
const SEARCH_STACK = 256 * 1024;
/** The search for that place ends when it is this close, or when it has parsed this much text. */
const SEARCH_PRECISION = 16;
const SEARCH_TEXT = 64 * 1024 * 1024;

const encoder = new TextEncoder();

class Refusal extends Error {
  constructor(
    readonly reason: (typeof REFUSALS)[number] | undefined,
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** The engine's own stack has run out. Firefox has a class of its own for that. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && (error.name === 'InternalError' || /call stack/i.test(error.message));

/** The binding gives a tree's words, the number of its links, and those. */
const endOfRecords = (all: Int32Array, at: number): number =>
  at + HEADER_WORDS + (all[at + HEADER_COUNT] as number) * RECORD_WORDS;

function endOfTree(all: Int32Array, at: number): number {
  const end = endOfRecords(all, at);
  return end + 1 + (all[end] as number);
}

/** The tree whose words start at `at`. It holds no copy of them. */
export function treeAt(text: string, all: Int32Array, at: number): Tree {
  const end = endOfRecords(all, at);
  return new Tree(text, all.subarray(at, end), all.subarray(end + 1, endOfTree(all, at)));
}

const CACHE_LINE_WORDS = 16;

/**
 * Brings a tree that another core has written into this one's cache. One pass in order takes far less time than the
 * scattered reads of the rules would. The result only keeps V8 from dropping the loop.
 */
export function prefetchTree(all: Int32Array, at: number): number {
  let sum = 0;
  for (let word = at, end = endOfTree(all, at); word < end; word += CACHE_LINE_WORDS) sum |= all[word] as number;
  return sum;
}

export class CompactParser implements Parser {
  readonly #module: WebAssembly.Module;
  #binding: Binding | null = null;
  #stackTop = 0;
  /** Views of the binding's memory. Growth detaches them, which leaves them empty. */
  #bytes = new Uint8Array(0);
  #words = new Int32Array(0);

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  parse(text: string, dialect: Dialect, utf8?: Uint8Array): Tree {
    checkSize(text);
    try {
      const outcome = this.#run(text, dialect, STACK, utf8);
      if (outcome instanceof Refusal) throw this.#errorOf(outcome, text, dialect);
      return treeAt(text, this.#words.slice(outcome, endOfTree(this.#words, outcome)), 0);
    } finally {
      if (this.#bytes.length > KEPT_MEMORY) this.#dropInstance();
    }
  }

  /** What `treeAt` takes, valid until the next call; null where the text is refused. For files far below the limits. */
  wordsOf(utf8: Uint8Array, dialect: Dialect): Int32Array | null {
    const outcome = this.#run('', dialect, STACK, utf8);
    return outcome instanceof Refusal ? null : this.#words.subarray(outcome, endOfTree(this.#words, outcome));
  }

  /** Returns the index of the tree's first word in the binding's memory, or why there is no tree. */
  #run(text: string, dialect: Dialect, stack: number, utf8?: Uint8Array): number | Refusal {
    const binding = (this.#binding ??= this.#instantiate());
    try {
      // A lone surrogate is encoded as U+FFFD, which is one unit too.
      const capacity = utf8 ? utf8.length : text.length * 3;
      const at = binding.reserve(capacity);
      this.#refreshViews(binding);
      if (utf8) this.#bytes.set(utf8, at);
      const length = utf8 ? capacity : encoder.encodeInto(text, this.#bytes.subarray(at, at + capacity)).written;
      const tree = binding.parse(length, DIALECTS[dialect], MAX_DEPTH, stack);
      this.#refreshViews(binding);
      return tree / Int32Array.BYTES_PER_ELEMENT;
    } catch (error) {
      if (error instanceof Refusal || isStackOverflow(error)) {
        binding.__stack_pointer.value = this.#stackTop;
        this.#refreshViews(binding);
        return error instanceof Refusal ? error : new Refusal('budget', 0, '');
      }
      this.#dropInstance();
      throw new ParseError(`The parser failed on this file (${String(error)}).`, 0, 'fault');
    }
  }

  #errorOf({ reason, offset, message }: Refusal, text: string, dialect: Dialect): ParseError {
    switch (reason) {
      case 'depth':
      case 'budget':
        return tooDeep(this.#findNesting(text, dialect) ?? offset);
      case 'memory':
        return new ParseError('The file needs too much memory to parse.', 0, 'limit');
      default:
        return new ParseError(message, offset);
    }
  }

  /**
   * SWC does not tell where it stands, so this searches for the shortest start of the text that exhausts a budget.
   * Null for a chain such as `a + b + c`, which is parsed in a loop.
   */
  #findNesting(text: string, dialect: Dialect): number | null {
    const exhausts = (length: number): boolean => {
      const outcome = this.#run(text.slice(0, length), dialect, SEARCH_STACK);
      return outcome instanceof Refusal && outcome.reason === 'budget';
    };
    if (!exhausts(text.length)) return null;
    let [taken, refused] = [0, text.length];
    for (let searched = 0; refused - taken > SEARCH_PRECISION && searched < SEARCH_TEXT;) {
      const length = Math.min(taken * 2 + 4096, (taken + refused) >> 1);
      if (exhausts(length)) refused = length;
      else taken = length;
      searched += length;
    }
    return refused - 1;
  }

  #instantiate(): Binding {
    const refuse = (reason: number, offset: number, at: number, length: number): never => {
      const message = new TextDecoder().decode(new Uint8Array(binding.memory.buffer, at, length));
      throw new Refusal(REFUSALS[reason], offset, message);
    };
    const binding = new WebAssembly.Instance(this.#module, { host: { refuse } }).exports as unknown as Binding;
    this.#stackTop = binding.__stack_pointer.value as number;
    return binding;
  }

  #dropInstance(): void {
    this.#binding = null;
    this.#bytes = new Uint8Array(0);
    this.#words = new Int32Array(0);
  }

  #refreshViews({ memory }: Binding): void {
    if (this.#bytes.length > 0) return;
    this.#bytes = new Uint8Array(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
  }
}
