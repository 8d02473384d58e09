import { infers } from '../../support/inferred.js';

infers(
  'narrows by truth and by comparison',
  `function f(n: number, m: number, list: string[]) {
    n ? is(n, 'none') : is(n, 'number'); n && is(n, 'none'); !n || is(n, 'none'); (n || m) && is(n, 'number');
    n > 0 && is(n, 'none'); 1 <= n && is(n, 'none'); n >= 0 && is(n, 'number'); n < 5 && is(n, 'number'); n > m && is(n, 'number');
    n !== 0 && is(n, 'none'); n !== 1 && is(n, 'number'); n === 2 && is(n, 'none'); n != null && is(n, 'number');
    Boolean(n) && is(n, 'none'); list.length > 0 && is(list.length, 'none'); m > 0 && is(n, 'number'); (n ?? 0) > 0 && is(n, 'none');
  }`,
);

infers(
  'narrows after an early exit',
  `function f(a: number, b: number, c: number, d: number, e: number) {
    is(a, 'number'); if (!a) return; is(a, 'none'); () => is(a, 'none');
    if (x) { throw x; } else if (b === 0 || y) { return; } is(b, 'none');
    if (!c) log(); is(c, 'number'); invariant(c > 0); is(c, 'none');
    if (!d) return; d -= 1; is(d, 'number');
    if (!e) return; ((e: number) => is(e, 'number'))();
  }`,
);

infers(
  'narrows through constants',
  `function f(props: { n: number; m: number }) {
    const { n } = props, same = props.n, hasSome = props.m > 0;
    props.n > 0 && is(n, 'none'); n > 0 && is(same, 'none'); hasSome && is(props.m, 'none'); hasSome && is(n, 'number');
  }`,
);

infers(
  'narrows by typeof and by guards that it cannot read',
  `function f(a: number | boolean | string[], b, c: React.ReactNode) {
    typeof a === 'number' ? is(a, 'number') : is(a, 'none'); typeof a === 'object' && is(a, 'none');
    typeof b === 'number' && is(b, 'number'); typeof c === 'string' && is(c, 'string');
    isFlag(a) && is(a, 'unknown'); a instanceof Array && is(a, 'none');
  }`,
);

infers(
  'picks the variants of a union',
  `type V = { id: string } & ({ kind: 'count'; value: number; max: 1 } | { kind: 'flag'; value: boolean });
  function f(v: V, { kind, value }: V) {
    is(v.value, 'number'); v.kind === 'flag' ? is(v.value, 'none') : is(v.value, 'number');
    kind !== 'count' && is(value, 'none'); 'max' in v || is(v.value, 'none'); isFlag(v) && is(v.value, 'unknown');
    switch (kind) { case 'count': return is(value, 'number'); case 'flag': return is(value, 'none'); }
  }`,
);

infers(
  'narrows after a `switch` or a `try` that exits',
  `function f(a: 0 | 1 | 2, b: 0 | 1, c: 0 | 1, d: number, e: number) {
    switch (a) { case 0: case 1: return; } is(a, 'none');
    switch (b) { case 0: if (x) break; return; } is(b, 'number');
    switch (c) { case 1: return; case 0: log(); } is(c, 'number');
    if (!d) { try { return load(); } finally { log(); } } is(d, 'none');
    if (!e) { try { return load(); } catch { log(); } } is(e, 'number');
  }`,
);
