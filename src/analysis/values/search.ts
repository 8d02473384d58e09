// The search behind the questions in this folder. It has no recursion, and answers for all that it passes on the way.
import type { SourceFile } from '../file/source-file.js';

/** Looks at one item: gives the answer, or else adds the items that could lead to one to `next`. */
type Step<Item, Answer> = (file: SourceFile, item: Item, next: Item[]) => Answer | null;

type Search<Item, Answer> = (file: SourceFile, start: Item) => Answer | null;

/** Makes a question whose answer is the nearest one that the steps lead to, or null. Each file keeps its answers. */
export function searchBy<Item, Answer>(step: Step<Item, Answer>): Search<Item, Answer> {
  const answers = (): Map<Item, Answer | null> => new Map();
  return (file, start) => {
    const known = file.fact(answers);
    const before = known.get(start);
    if (before !== undefined) return before;
    const cameFrom = new Map<Item, Item | undefined>().set(start, undefined);
    const queue = [start];
    for (let at = 0; at < queue.length; at++) {
      const item = queue[at] as Item;
      const next: Item[] = [];
      const answer = known.has(item) ? known.get(item) : step(file, item, next);
      if (answer) {
        for (let on: Item | undefined = item; on !== undefined; on = cameFrom.get(on)) known.set(on, answer);
        return answer;
      }
      for (const one of next) {
        if (cameFrom.has(one)) continue;
        cameFrom.set(one, item);
        queue.push(one);
      }
    }
    for (const item of queue) known.set(item, null);
    return null;
  };
}
