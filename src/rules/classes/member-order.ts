// Which members of a component stand out of a configured order.
import type { Member } from '../../analysis/components/members.js';

type Test = (member: Member) => boolean;

const isClassField = ({ kind, node }: Member): boolean => kind === 'field' && node.type !== 'Property';
const isVariable: Test = (member) => isClassField(member) && !member.fn;

const KINDS: ReadonlyMap<string, Test> = new Map<string, Test>([
  ['getters', ({ kind }) => kind === 'get'],
  ['setters', ({ kind }) => kind === 'set'],
  [
    'type-annotations',
    ({ node, value }) => node.type === 'PropertyDefinition' && !value && node.typeAnnotation !== null,
  ],
  ['static-variables', (member) => member.static && isVariable(member)],
  ['static-methods', (member) => member.static && !isVariable(member)],
  ['instance-variables', (member) => !member.static && isVariable(member)],
  ['instance-methods', (member) => !member.static && isClassField(member) && member.fn !== null],
]);

/** The name that entries of the order are matched with. An accessor's is `get size`, so a bare name never fits it. */
export function labelOf({ name, kind, node }: Member): string {
  const own = name ?? `[${node.key.raw}]`;
  return kind === 'get' || kind === 'set' ? `${kind} ${own}` : own;
}

function patternFor(source: string, flags: string | undefined): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (cause) {
    throw new Error(`the entry /${source}/${flags} is no regular expression.`, { cause });
  }
}

function testFor(entry: string): Test {
  const [, source, flags] = /^\/(.*)\/([gimsuy]*)$/.exec(entry) ?? [];
  if (source === undefined) return KINDS.get(entry) ?? ((member) => labelOf(member) === entry);
  const pattern = patternFor(source, flags);
  return (member) => labelOf(member).search(pattern) >= 0;
}

/** A member may fit several entries, and stand at any of them. */
interface Placed {
  readonly member: Member;
  readonly first: number;
  readonly last: number;
}

export interface Misplaced {
  readonly member: Member;
  /** Of the members that it is out of order with, the nearest in the configured order. */
  readonly other: Member;
}

/** What speaks against the members of one entry. */
interface Blame {
  /** The first of them that is out of order. */
  readonly at: number;
  conflicts: number;
}

const sum = (counts: readonly number[], from: number, to?: number): number =>
  counts.slice(from, to).reduce((total, count) => total + count, 0);

export class MemberOrder {
  readonly #tests: readonly Test[];
  readonly #otherwise: number;

  constructor(entries: readonly string[]) {
    this.#tests = entries.map(testFor);
    this.#otherwise = entries.includes('everything-else') ? entries.indexOf('everything-else') : entries.length;
  }

  #place(member: Member): Placed {
    const first = this.#tests.findIndex((test) => test(member));
    if (first < 0) return { member, first: this.#otherwise, last: this.#otherwise };
    return { member, first, last: this.#tests.findLastIndex((test) => test(member)) };
  }

  /** Two members conflict where the earlier one's first entry comes after the later one's last. */
  #blame(placed: readonly Placed[]): Map<number, Blame> {
    const earlierByFirst = new Array<number>(this.#tests.length + 1).fill(0);
    const laterByLast = [...earlierByFirst];
    for (const { last } of placed) (laterByLast[last] as number)++;
    const blames = new Map<number, Blame>();
    for (const [at, { first, last }] of placed.entries()) {
      (laterByLast[last] as number)--;
      const conflicts = sum(earlierByFirst, last + 1) + sum(laterByLast, 0, first);
      (earlierByFirst[first] as number)++;
      const blame = blames.get(last);
      if (blame) blame.conflicts += conflicts;
      else if (conflicts > 0) blames.set(last, { at, conflicts });
    }
    return blames;
  }

  /** At most one member for each entry. Of two entries that are in each other's way, it is the one with more conflicts. */
  misplaced(members: readonly Member[]): Misplaced[] {
    const placed = members.map((member) => this.#place(member));
    const blames = this.#blame(placed);
    const found = new Map<number, Misplaced>();
    for (const [entry, { at, conflicts }] of [...blames].sort(([a], [b]) => a - b)) {
      const own = placed[at] as Placed;
      const distance = ({ last }: Placed): number => Math.abs(last - entry);
      const other = placed
        .filter(({ first, last }, index) => (index < at ? first > own.last : last < own.first))
        .reduce((nearest, next) => (distance(next) <= distance(nearest) ? next : nearest));
      found.set(entry, { member: own.member, other: other.member });
      const rival = blames.get(other.last);
      if (rival) blames.delete(conflicts > rival.conflicts ? other.last : entry);
    }
    return [...blames.keys()].map((entry) => found.get(entry) as Misplaced);
  }
}
