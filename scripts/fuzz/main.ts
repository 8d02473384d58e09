// `npm run fuzz`: runs cases from a seed on, and prints the shortest of each kind of fault.
import { parseArgs } from 'node:util';
import { faultIn, TARGETS } from './targets.js';

const VALUE = { type: 'string' } as const;
const { values } = parseArgs({ options: { minutes: VALUE, cases: VALUE, seed: VALUE } });
const first = Number(values.seed ?? Math.floor(Math.random() * 1e9));
const cases = Number(values.cases ?? Infinity);
const end = Date.now() + Number(values.minutes ?? (values.cases ? Infinity : 1)) * 60_000;
if (!Number.isInteger(first) || Number.isNaN(cases + end)) {
  console.error('Usage: npm run fuzz -- [--minutes N] [--cases N] [--seed N]');
  process.exit(2);
}

/** Of this many seeds, each reader gets one and source text the rest. */
const CYCLE = 50;

const faults = new Map<string, { count: number; seed: number; text: string }>();
let seed = first;
console.log(`Starting at seed ${first}.`);
do {
  const text = faultIn(TARGETS[seed % CYCLE] ?? 'source', seed);
  if (text !== null) {
    const [kind = ''] = text.split('\n');
    const known = faults.get(kind);
    if (!known) console.log(`seed ${seed}: ${kind}`);
    const shortest = known && known.text.length <= text.length ? known : { seed, text };
    faults.set(kind, { ...shortest, count: (known?.count ?? 0) + 1 });
  }
  seed++;
} while (Date.now() < end && seed < first + cases);

for (const fault of faults.values())
  console.log(`\n${fault.count} times, as with --seed ${fault.seed} --cases 1: ${fault.text}`);
console.log(`\n${seed - first} cases, ${faults.size} kinds of fault.`);
process.exitCode = faults.size > 0 ? 1 : 0;
