import { Block } from './graph.js';

/** Where `break`, `continue` or `return` leads. */
export interface Target {
  readonly block: Block;
  /** How many `finally` clauses were waiting when it was made: a jump to it runs those that came since. */
  readonly depth: number;
}

/** A `finally` clause whose `try` is being read. It is built once, for all the jumps that pass through it. */
export interface Finalizer {
  readonly entry: Block;
  readonly onward: Set<Target>;
}

/** The place in a graph up to which it has been built, and where jumps and errors lead from there. */
export class Cursor {
  block = new Block();
  /** Where an error leads; null where it leaves the function, which is no path to the exit. */
  handler: Block | null = null;
  readonly finalizers: Finalizer[] = [];
  /** The block that follows a point that may throw. Further such points in it add no path that matters. */
  #afterRisk: Block | null = null;

  constructor() {
    this.block.reachable = true;
  }

  target(): Target {
    return { block: new Block(), depth: this.finalizers.length };
  }

  /** Runs on into a block. */
  enter(block: Block): void {
    this.block.linkTo(block);
    this.block = block;
  }

  /** Either leaves for `other`, or runs on. */
  branchTo(other: Block): void {
    this.block.linkTo(other);
    this.enter(new Block());
  }

  /** Leaves for good: what follows is unreachable. */
  leaveTo(other: Block | null): void {
    if (other) this.block.linkTo(other);
    this.block = new Block();
  }

  /** Adds the path of a jump, through the `finally` clauses on its way. */
  mayJump(target: Target): void {
    const finalizer = this.finalizers.length > target.depth ? this.finalizers.at(-1) : null;
    if (this.block.reachable) finalizer?.onward.add(target);
    this.block.linkTo(finalizer?.entry ?? target.block);
  }

  jump(target: Target | undefined): void {
    if (target) this.mayJump(target);
    this.leaveTo(null);
  }

  mayThrow(): void {
    if (!this.handler || this.block === this.#afterRisk) return;
    this.branchTo(this.handler);
    this.#afterRisk = this.block;
  }

  /** Sets where errors lead from here on. */
  handleWith(handler: Block | null): void {
    this.handler = handler;
    this.#afterRisk = null;
  }
}
