// The fix that puts a run of items in order. Comments move with their item; separators and white space stay.
import { isFunction } from '../../analysis/code/ancestors.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node, NodeType, Span } from '../../syntax/nodes.js';
import { replaceBetween, type Edit } from '../edit.js';
import { readGap, type Gap } from './gaps.js';
import type { Run } from './order.js';

export interface Item {
  readonly node: Node;
  readonly name: string;
}

export interface List {
  readonly nodes: readonly Node[];
  /** From after the opening to before the closing bracket. */
  readonly inside: Span;
  /** Whether commas or semicolons part the items, as opposed to white space alone. */
  readonly separated: boolean;
}

/** An item where it stands now. */
interface Slot {
  readonly before: Gap;
  readonly after: Gap;
  readonly node: Node;
}

const EFFECTS = new Set<NodeType>(['AssignmentExpression', 'UpdateExpression', 'AwaitExpression', 'YieldExpression']);

/** Whether evaluating the item plainly changes what other items may read. Calls are taken to be pure. */
function hasEffect(item: Node): boolean {
  const pending = [item];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (EFFECTS.has(node.type)) return true;
    if (!isFunction(node)) for (const child of node.tree.childrenOf(node)) pending.push(child);
  }
  return false;
}

/** Of items with one name the last wins, so their order must hold. */
function keepsDuplicates(order: readonly Item[]): boolean {
  const starts = new Map<string, number>();
  return order.every(({ name, node }) => (starts.get(name) ?? -1) < node.start && starts.set(name, node.start));
}

/** The range of a type's member includes its separator. */
function endOfItem(file: SourceFile, node: Node): number {
  const closer = file.text[node.end - 1];
  if (closer !== ';' && closer !== ',') return node.end;
  return (file.source.tokenBefore({ start: node.end - 1, end: node.end }) as Span).end;
}

function slotsOf(file: SourceFile, { nodes, inside }: List, { from, items }: Run<Item>): Map<Node, Slot> | null {
  const gapBefore = (index: number): Gap | null => {
    const [earlier, later] = [nodes[index - 1], nodes[index]];
    const place = !earlier ? 'opening' : later ? 'between' : 'closing';
    return readGap(file, earlier ? endOfItem(file, earlier) : inside.start, later?.start ?? inside.end, place);
  };
  const slots = new Map<Node, Slot>();
  let before = gapBefore(from);
  for (const [offset, { node }] of items.entries()) {
    const after = gapBefore(from + offset + 1);
    if (!before || !after) return null;
    slots.set(node, { before, after, node });
    before = after;
  }
  return slots;
}

/** The text from a slot's leading comments to the next one's, with another item in it; null where it cannot go there. */
function fill(file: SourceFile, list: List, slot: Slot, { before, after, node }: Slot): string | null {
  const { text } = file;
  const hasLead = before.leadStart < node.start;
  if (hasLead && !slot.before.breaks && (before.leadHasLines || (!list.separated && slot.node !== list.nodes[0])))
    return null;
  const item = text.slice(before.leadStart, after.itemEnd);
  const separator = text.slice(slot.after.itemEnd, slot.after.separatorEnd);
  const trail = text.slice(after.separatorEnd, after.trailEnd);
  const space = text.slice(slot.after.trailEnd, slot.after.leadStart);
  // With no separator in between, a block comment is part of the item's own text.
  if (list.separated && after.separatorEnd === after.itemEnd && !after.trailEndsLine)
    return item + trail + separator + space;
  if (trail === '' || slot.after.breaks) return item + separator + trail + space;
  if (slot.node !== list.nodes.at(-1)) return null;
  const closing = after.trailEndsLine ? `\n${file.source.indentAt(list.inside.start)}` : space;
  return item + separator + trail + closing;
}

/** Null where the new order would change the meaning, or part a comment from what it describes. */
export function reorder(file: SourceFile, list: List, run: Run<Item>, order: readonly Item[]): Edit | null {
  if (!keepsDuplicates(order) || order.some(({ node }) => hasEffect(node))) return null;
  const slots = slotsOf(file, list, run);
  if (!slots) return null;
  const places = [...slots.values()];
  let text = '';
  for (const [index, slot] of places.entries()) {
    const filled = fill(file, list, slot, slots.get((order[index] as Item).node) as Slot);
    if (filled === null) return null;
    // JSX needs no space after a quote or a brace, but a bare name does.
    text +=
      !list.separated && slot.after.leadStart === slot.node.end && index < places.length - 1 ? `${filled} ` : filled;
  }
  const start = (places[0] as Slot).before.leadStart;
  // A comment may be all that parts the first prop from the tag's name.
  if (!list.separated && start === list.inside.start && !text.startsWith('/')) text = ` ${text}`;
  return replaceBetween(start, (places.at(-1) as Slot).after.leadStart, text);
}
