import { infers } from '../../support/inferred.js';

infers(
  'infers from literals, arithmetic and lengths',
  `function f(a, b, props) {
    is(0, 'number'); is(2, 'none'); is(NaN, 'number'); is(0n, 'bigint'); is(\`a\${a}\`, 'none'); is(\`\${a}\`, 'string');
    is(a - b, 'number'); is(a + b, 'unknown'); is(+a, 'number'); is(a & 4, 'number'); is(a > b, 'none'); is(a + 'px', 'none');
    is(a.length, 'number unknown'); is(a.length + b.length, 'number'); is(a.length + 1, 'none'); is(props.length, 'unknown');
    is(a.size, 'unknown'); is(new Set(a).size, 'number'); is(Object.keys(a).length, 'number'); is(Math.max(a), 'number');
    is(Number(a), 'number'); is(Boolean(a), 'none'); is(a.indexOf(b), 'number unknown'); is(a.includes(b), 'none');
    is(a.length || b.on === 1, 'none'); is(a || 0, 'number'); is(a ?? 1, 'unknown'); is(a ? 1 : 2, 'none');
  }
  function g(Number, NaN) { is(Number(1), 'unknown'); is(NaN, 'unknown'); }`,
  'case.js',
);

infers(
  'follows variables, defaults and assignments',
  `function f({ zero = 0, one = 1 }, flag) {
    is(zero, 'number unknown'); is(one, 'unknown');
    let count = 1; count++; is(count, 'number');
    let late; if (flag) late = 3 - flag; is(late, 'number');
    let coerced = flag.length; coerced = coerced > 0; is(coerced, 'none');
    let pages = Math.ceil(flag); if (pages === 0 || isNaN(pages)) { pages = null; } is(pages, 'none');
    const { a, ...rest } = { a: 0, b: true, ...{ c: 0 } }, [first] = [true, 0];
    is(a, 'number'); is(rest.b, 'none'); is(rest.c, 'number'); is(first, 'none'); is({ a: 0, ...flag }.a, 'unknown');
    for (const item of [0, 1]) is(item, 'number');
  }`,
  'case.js',
);

infers(
  'infers results and type arguments',
  `const total = (list: string[]) => list.length; function useCart() { return { count: total([]), open: false }; }
  declare function useStored<T>(first: T | (() => T)): [T, () => void]; declare function useThemed<P>(given: { props: P }): P;
  declare function read(): number; declare function read(key: string): boolean;
  declare function mixed(a: string): number; declare function mixed(a: number): boolean;
  declare function load<T = number>(options?: Options<T>): T; const loop = () => loop();
  async function f(rows: { n: number }[], later: () => Promise<number>) {
    is(useCart().count, 'number'); is(useCart().open, 'none'); is(useStored(1)[0], 'number'); is(useStored(() => true)[0], 'none');
    is(useStored<string>(x)[0], 'string'); is(useThemed({ props: rows[0] }).n, 'number'); is(read(), 'number'); is(read('a'), 'none');
    is(mixed(1), 'unknown'); is(load(), 'number'); is(load(x), 'unknown'); is(loop(), 'unknown'); is(await later(), 'number');
    is(later(), 'none'); is(rows.find(ok)?.n, 'number'); is(rows.reduce(add, 0), 'number');
    rows.filter(ok).map((row, index) => [is(row.n, 'number'), is(index, 'number')]);
  }`,
);

infers(
  "knows React's hooks without its declarations",
  `import R, { useState as useHeld, useRef, useMemo, useReducer, useContext, createContext, Children } from 'react';
  import { useState } from './mine';
  const Size = createContext<{ width: number } | null>(null);
  function A({ children }) {
    is(useHeld(1)[0], 'number'); is(R.useState(() => 1)[0], 'number'); is(useHeld(null)[0], 'unknown'); is(useHeld<1 | 2>(1)[0], 'none');
    is(useHeld({ page: 1 })[0].page, 'number'); is(useHeld(1 as const)[0], 'none'); is(useState(0)[0], 'unknown');
    is(useRef(0).current, 'number'); is(useMemo(() => x * 2, []), 'number'); is(useReducer((n: number) => n, x)[0], 'number');
    is(useContext(Size)!.width, 'number'); is(Children.count(children), 'number');
    return <Size.Consumer>{(size) => is(size?.width, 'number')}</Size.Consumer>;
  }
  class B extends R.Component { static contextType = Size; render() { is(this.context.width, 'number'); } }`,
);

infers(
  'gives props and callbacks the types of their places',
  `import { memo, forwardRef, Component, type FC, type PropsWithChildren, type ComponentProps } from 'react';
  interface P { n: number; draw: (row: { id: number }) => void } type Page<T> = FC<T> & { title?: string };
  const A: Page<PropsWithChildren<P>> = ({ n, children }) => [is(n, 'number'), is(children, 'node')];
  const B = memo<P>((props) => is(props.n, 'number')), C = forwardRef<HTMLElement, P>(({ n }) => is(n, 'number'));
  const D: FC<P> = memo(({ n }) => is(n, 'number')), E = (props: ComponentProps<typeof B>) => is(props.n, 'number');
  const F = () => <A draw={(row) => is(row.id, 'number')} />;
  class G extends Component<P, { step: 0 | 1 }> {
    state = { step: 1 }; size = 1; get half() { return this.size / 2; }
    render() { const { n } = this.props; is(n, 'number'); is(this.state.step, 'number'); is(this.size, 'number'); is(this.half, 'number'); }
  }`,
);

infers(
  'reads propTypes and the state of a class',
  `const A = ({ n, on, step, any, user, other }) => <p>{[
    is(n, 'number'), is(on, 'none'), is(step, 'none'), is(any, 'number string'), is(user.age, 'number'), is(other, 'unknown')]}</p>;
  A.propTypes = { n: T.number.isRequired, on: T.bool, step: T.oneOf([1, 2]), any: T.oneOfType([T.string, T.number]), user: T.shape({ age: T.number }) };
  class B extends React.Component {
    static propTypes = { top: T.node };
    constructor() { this.state = { page: 1 }; }
    render() { is(this.props.top, 'node'); is(this.state.page, 'number'); }
  }`,
  'case.jsx',
);

infers(
  'a string stays one where a number is appended',
  `function f(n: number) {
    let label = '', total = 0;
    if (n) { label += n; total += n; }
    is(label, 'string'); is(total, 'number');
  }`,
);

infers(
  '`this` is no instance in static code',
  `class A {
    size = 0;
    static size = true;
    draw = () => is(this.size, 'number');
    static field = is(this.size, 'unknown');
    static { is(this.size, 'unknown'); }
  }`,
);

infers(
  'the rest of a tuple starts after the elements that are taken',
  `function f(row: [number, boolean, string]) {
    const [, ...rest] = row;
    is(rest[0], 'none'); is(rest[1], 'string');
  }`,
);
