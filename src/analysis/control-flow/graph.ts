// A control-flow graph, and the two questions that are asked of it. Each takes time linear in the graph's size.

/** A stretch of code that is entered at its start alone. */
export class Block {
  readonly next: Block[] = [];
  readonly previous: Block[] = [];
  reachable = false;
  /** Whether a path leads from it back to it. */
  repeats = false;
  /** Whether some path from the entry to the exit goes round it. */
  avoidable = false;

  /** An edge from unreachable code is left out. So a block is linked to before it is linked from, but for a loop's head. */
  linkTo(target: Block): void {
    if (!this.reachable) return;
    this.next.push(target);
    target.previous.push(this);
    target.reachable = true;
  }
}

/** A loop is entered through `head` alone, and each round that is followed by another ends in `tail`. */
export interface Loop {
  readonly head: Block;
  readonly tail: Block;
}

/** Sets `repeats`. Outer loops come first, so that the blocks of an inner one are not visited again. */
export function markRepeats(loops: readonly Loop[]): void {
  for (const { head, tail } of loops) {
    if (head.repeats || !tail.next.includes(head)) continue;
    head.repeats = true;
    const pending = [tail];
    for (let block = pending.pop(); block; block = pending.pop()) {
      if (block.repeats) continue;
      block.repeats = true;
      for (const previous of block.previous) pending.push(previous);
    }
  }
}

/** One path from the entry to a reachable block. A block's first edge comes from one that was reachable before it. */
function pathTo(end: Block): Block[] {
  const path: Block[] = [];
  for (let block: Block | undefined = end; block; block = block.previous[0]) path.push(block);
  return path.reverse();
}

/**
 * Sets `avoidable`. What cannot be avoided lies on every path to the exit, so one such path is walked, and a block of
 * it is avoidable where a detour from an earlier block joins the path after it.
 */
export function markAvoidable(exit: Block): void {
  if (!exit.reachable) return;
  const path = pathTo(exit);
  const places = new Map(path.map((block, place) => [block, place]));
  let furthest = 0;
  path.forEach((start, place) => {
    start.avoidable = furthest > place;
    const pending = start.next.slice();
    for (let block = pending.pop(); block; block = pending.pop()) {
      const joins = places.get(block);
      if (joins !== undefined) {
        furthest = Math.max(furthest, joins);
      } else if (!block.avoidable) {
        block.avoidable = true;
        for (const next of block.next) pending.push(next);
      }
    }
  });
}
