import type { Span } from '../../syntax/nodes.js';
import type { RuleFile } from '../rule.js';
import { faultsIn, sorted, type Criterion, type Run } from './order.js';
import { reorder, type Item, type List } from './reorder.js';

/** Each fix holds the text of its whole run, so in a huge run only the first findings carry it. */
const MOST_FIXES = 50;

/** Reports the items of a run that are out of order. They are fixed where `movableIn` gives their list. */
export function reportOrder<T extends Item & { readonly place: Span }, Id extends string>(
  file: RuleFile<Id>,
  run: Run<T>,
  criteria: readonly Criterion<T, Id>[],
  movableIn?: () => List | null,
): void {
  const faults = faultsIn(run.items, criteria);
  if (faults.length === 0) return;
  const list = movableIn?.() ?? null;
  const fix = list && reorder(file, list, run, sorted(run.items, criteria));
  for (const [index, { item, messageId, other }] of faults.entries()) {
    file.report(
      item.place,
      messageId,
      { name: item.name, other: other.name },
      { fix: index < MOST_FIXES ? fix : null },
    );
  }
}
