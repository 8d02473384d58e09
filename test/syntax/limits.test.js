import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import test from 'ava';
import { MAX_FILE_SIZE } from '#src/syntax/limits.js';
import { compact } from '../support/compact-parser.js';
import { refusalOf } from '../support/parsers.js';

const BEFORE = 'before("é");\n'.repeat(500);

/** The dialect, the repetitions that are taken, and the text: a head, an opening, the middle, a closing. */
const SHAPES = {
  parentheses: ['js', 990, '', '(', 'a', ')'],
  arrays: ['js', 990, '', '[', 'a', ']'],
  objects: ['js', 490, 'a = ', '{a:', 'a', '}'],
  patterns: ['js', 490, '', '[a,', 'a', ']=b'],
  blocks: ['js', 990, '', '{', '', '}'],
  elements: ['tsx', 990, '', '<a>', '', '</a>'],
  negations: ['js', 990, '', '!', 'a', ''],
  templates: ['js', 990, '', '`${', 'a', '}`'],
  arrows: ['ts', 990, '', '(a)=>', 'a', ''],
  callbacks: ['js', 240, '', 'f(()=>{', '', '})'],
  'type arguments': ['ts', 490, 'type A = ', 'A<', 'A', '>'],
  tuples: ['ts', 990, 'type A = ', '[', 'A', ']'],
  'conditional types': ['ts', 990, 'type A = ', 'A extends B?C:', 'A', ''],
  sums: ['js', 2990, '', '', 'a', '+a'],
  calls: ['js', 1490, '', '', 'a', '.then()'],
  ternaries: ['js', 2990, '', 'a?b:', 'c', ''],
  'else-ifs': ['js', 2990, '', 'if(a){}else ', ';', ''],
  // The parser reads these in quadratic time, and the last in exponential time.
  defaults: ['ts', 200, '', '(a=', 'a', ')'],
  'async calls': ['ts', 200, '', 'async(a=', 'a', ')'],
  casts: ['ts', 200, '', '<T>(a=', 'a', ')'],
  'computed keys in types': ['ts', 10, '', 'a as({[', 'a', ']:b})'],
};

const textOf = ([, , head, open, middle, close], count) =>
  BEFORE + head + open.repeat(count) + middle + close.repeat(count);

/** Each shape within the limits, past them, and far past them. */
const cases = Object.entries(SHAPES).flatMap(([name, shape]) =>
  [shape[1], shape[1] * 3, 200_000].map((count) => ({ name, dialect: shape[0], text: textOf(shape, count) })),
);

async function refusalsWithStack(stackSizeMb) {
  const script = `
    const { parentPort, workerData: { cases, support } } = require('node:worker_threads');
    Promise.all(['compact-parser.js', 'parsers.js'].map((name) => import(support + name))).then(([{ compact }, { refusalOf }]) =>
      parentPort.postMessage(cases.map(({ text, dialect }) => refusalOf(compact, text, dialect))));`;
  const workerData = { cases, support: new URL('../support/', import.meta.url).href };
  return (await once(new Worker(script, { eval: true, workerData, resourceLimits: { stackSizeMb } }), 'message'))[0];
}

// Node keeps 192 kB of a worker's stack for itself, so this leaves the 984 kB of the main thread.
const MAIN_THREAD_MB = (984 + 192) / 1024;
const refusals = await refusalsWithStack(MAIN_THREAD_MB);

for (const name of Object.keys(SHAPES)) {
  test(`${name} are taken up to the limit, and refused at their place past it`, (t) => {
    const [within, ...past] = refusals.filter((_, index) => cases[index].name === name);
    t.is(within, null);
    for (const { failure, message, offset } of past) {
      t.deepEqual({ failure, message }, { failure: 'limit', message: 'The code is nested too deeply.' });
      t.true(offset >= BEFORE.length && offset < BEFORE.length + 20_000, `at ${offset}`);
    }
  });
}

test("a worker's larger stack changes no verdict and no place", async (t) => {
  t.deepEqual(await refusalsWithStack(4), refusals);
});

test('a file may be as large as the limit, and no larger', (t) => {
  const text = `//${'-'.repeat(MAX_FILE_SIZE - 2)}`;
  t.is(compact.parse(text, 'js').program.end, MAX_FILE_SIZE);
  t.deepEqual(refusalOf(compact, `${text}-`), {
    failure: 'limit',
    offset: 0,
    message: 'The file is too large: the limit is 32 MB.',
  });
});
