import { infers } from '../../support/inferred.js';

infers(
  'reads keywords, literals and unions',
  `function f(a: number | null, b: 1 | 2 | -1, c: 0 | 1, d: '' | 'x', e: 0n | 1n, g: number | any, h: \`v\${number}\`, i: Missing, j: number & { px: true }) {
    is(a, 'number'); is(b, 'none'); is(c, 'number'); is(d, 'string'); is(e, 'bigint'); is(g, 'unknown'); is(h, 'none');
    is(i, 'unknown'); is(j, 'number');
  }`,
);

infers(
  'reads interfaces, aliases and generics',
  `interface Base<T = number> { id: T } interface A extends Missing, Base { on: boolean } interface A { more: bigint }
  type Box<T> = { value: T; list: T[] }; namespace N { export type Id = number }
  function f<K extends number, L>(a: A, b: Box<Base<string>>, k: K, l: L, n: N.Id, t: [boolean, number, ...string[]], x: A['id'], d: { [key: string]: number }) {
    is(a.id, 'number'); is(a.on, 'none'); is(a.more, 'bigint'); is(a.other, 'unknown'); is(b.value.id, 'string');
    is(b.list[0].id, 'string'); is(k, 'number'); is(l, 'unknown'); is(n, 'number'); is(t[0], 'none'); is(t[1], 'number');
    is(t[4], 'string'); is(x, 'number'); is(d.any, 'number'); is(d[key], 'number'); is(a.constructor, 'unknown');
  }`,
);

infers(
  'reads utility, mapped and conditional types',
  `interface A { n: number; s: string }
  type Flags<T> = { [K in keyof T]: boolean }; type Copy<T> = { [K in keyof T]?: T[K] };
  type Without<T, K> = T extends any ? Omit<T, K> : never; type Choose<T> = T extends string ? number : boolean;
  function f(a: Omit<A, 'n'> & { n: boolean }, b: Pick<A, 'n'>, c: Partial<Readonly<A>>, d: Record<'x', number>, e: Flags<A>,
    g: Copy<A>, h: Without<A, 's'>, i: Choose<'a'>, j: Choose<Missing>, k: Exclude<0 | 1, 0>, l: ReturnType<() => number>, m: Omit<A, Missing>,
    o: { n: number } & { n: 1 | 2 }) {
    is(a.n, 'none'); is(a.s, 'string'); is(b.n, 'number'); is(b.s, 'unknown'); is(c.n, 'number'); is(d.x, 'number');
    is(e.n, 'none'); is(g.n, 'number'); is(h.n, 'number'); is(i, 'number'); is(j, 'unknown'); is(k, 'none');
    is(l, 'number'); is(m.n, 'unknown'); is(o.n, 'none');
  }`,
);

infers(
  'reads enums',
  `enum Zero { A, B } enum One { A = 1, B } enum Bits { A = 1 << 0, B = 1 << 1 } enum Text { A = 'a' }
  function f(a: Zero, b: One, c: Bits, d: Text, e: Zero.B) {
    is(a, 'number'); is(b, 'none'); is(c, 'none'); is(d, 'none'); is(e, 'none'); is(Zero.A, 'number'); is(Zero.B, 'none');
  }`,
);

infers(
  'tells a local type from a global one of its name',
  `type Record<A, B> = { x: boolean }; interface ReactNode { id: 1 }
  function f(a: Record<string, number>, b: ReactNode) { is(a.x, 'none'); is(b, 'none'); }`,
);

infers(
  'ends on types that hold themselves, or double at each level',
  `type A = B; type B = A; interface C extends C {} type D<T> = D<[T, T]> | D<T[]>; const e = { ...e }; enum F { A = F.A }
  interface G extends G { (): G }
  function f(a: A, c: C, d: D<number>, g: G, n: number) {
    is(a, 'unknown'); is(c.x, 'unknown'); is(d, 'unknown'); is(e.x, 'unknown'); is(F.A, 'unknown'); is(g()().x, 'unknown'); is(n, 'number');
  }`,
);

infers(
  'reads Flow',
  `type A = {| n: ?number |}; type B = $ReadOnly<{ ...A, node: React.Node }>;
  function f(b: B) { is(b.n, 'number'); is(b.node, 'node'); }`,
  'case.js',
);
