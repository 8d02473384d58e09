import { transformSync } from 'esbuild';
import test from 'ava';
import { tsImport } from 'tsx/esm/api';

const { streamlined } = await tsImport('../../scripts/streamline/plugin.ts', import.meta.url);
const RUNTIME = import.meta.resolve('#src/runtime/iteration.js');

async function valueOf(source) {
  const { code } = transformSync(source, { loader: 'ts' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

/** The code gives the value both as it is and rewritten, and the rewriting leaves nothing that `gone` matches. */
const keeps = test.macro(async (t, body, value, gone) => {
  const source = `const out: unknown[] = [];\n${body}\nexport default out;`;
  const rewritten = streamlined('src/a.ts', source, RUNTIME);
  t.notRegex(rewritten, gone);
  t.deepEqual([await valueOf(source), await valueOf(rewritten)], [value, value]);
});

test(
  'a loop sees what is added to its array or set meanwhile',
  keeps,
  `const list = [1]; for (const x of list) { if (x < 3) list.push(x + 1); out.push(x); }
   const set = new Set([1]); for (const x of set) { if (x < 2) set.add(2); out.push(x); }`,
  [1, 2, 3, 1, 2],
  / of /,
);

test(
  'loops keep their labels, their own variables and their characters',
  keeps,
  `const calls = [];
   outer: for (let x of 'length' in [] ? [1, 2] : []) for (const y of 'a😀b') {
     if (y === 'b') continue outer;
     x += 10;
     calls.push(() => x + y);
   }
   out.push(...calls.map((call) => call()));`,
  ['21a', '21😀', '22a', '22😀'],
  / of /,
);

test(
  'patterns take from arrays and from other iterables, with gaps and defaults',
  keeps,
  `const [a, , b = 9] = [1, 2]; const [first] = new Set([4, 5]);
   for (const [key, { v }] of new Map([['k', { v: 6 }]])) out.push(a, b, first, key, v);`,
  [1, 9, 4, 'k', 6],
  /const \[/,
);

test(
  '`flatMap` flattens one level',
  keeps,
  `out.push(...[1, 2, 3].flatMap((x, i) => (i === 0 ? [] : i === 1 ? x : [x, [x]])));`,
  [2, 3, [3]],
  /]\.flatMap/,
);

test(
  'a subclass keeps a private member of the same name apart',
  keeps,
  `class A { #x = 1; #unset?: number; #get() { return this.#x; } a() { return [this.#get(), this.#unset]; } }
   class B extends A { #x = 2; b() { return this.#x; } }
   const both = new B(); out.push(...both.a(), both.b(), '\\x23x');`,
  [1, undefined, 2, '#x'],
  /#/,
);

test(
  'an accessor of the tree takes its argument once',
  keeps,
  `const words = Int32Array.from({ length: 40 }, (_, i) => i);
   const tree = Object.defineProperty({ words }, 'end' + 'At', { value: (i) => words[11 + i * 5] });
   let i = 0; out.push(tree.endAt(++i) + 1, i);`,
  [17, 1],
  /endAt/,
);

test("a generator, or another member with an accessor's name, stops the build", (t) => {
  t.throws(() => streamlined('src/a.ts', 'function* a() { yield 1; }', RUNTIME), { message: /generator/ });
  t.throws(() => streamlined('src/a.ts', 'class A { kindAt() {} }', RUNTIME), { message: /kindAt/ });
});
