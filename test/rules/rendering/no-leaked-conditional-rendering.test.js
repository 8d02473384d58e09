import test from 'ava';
import { lintWith, ruleTests } from '../../support/rule-tests.js';

const RULE = 'fastreact/no-leaked-conditional-rendering';
const { accepts, reports } = ruleTests(RULE);
const filename = 'case.tsx';

const PROPS =
  'interface P { n: number; m?: number; big: bigint; text: string; on: boolean; list: string[]; node: React.ReactNode }';
const card = (body) => `${PROPS}\nexport function Card({ n, m, big, text, on, list, node }: P) {\n${body}\n}`;

/** The marked conditions are reported, and the fix puts `!!` before each. */
const coerces = (title, body, ids = 'number', setup = {}) =>
  reports(title, card(body), ids, { filename, output: card(body.replaceAll('«', '!!').replaceAll('»', '')), ...setup });
const quiet = (title, body, setup) => accepts(title, card(body), { filename, ...setup });
const suggests = (title, body) =>
  reports(title, card(body), 'number', { filename, suggestions: [card(body.replace('«', '!!').replace('»', ''))] });

coerces('reports a number and a bigint', 'return <p>{«n» && <b />}{«big» && <b />}</p>;', ['number', 'bigint'], {
  messages: ['`n` can be `0` or `NaN`, which React renders as text.', '`big` can be `0n`, which React renders as "0".'],
});
quiet('accepts booleans, objects, strings and unknown values', 'return <p>{on && list && text && other && <b />}</p>;');
coerces('reports each leaking operand of a chain', 'return <p>{«n» && on && («m» && <b />)}</p>;');
coerces('reports a string before React 18', 'return <p>{«text» && <b />}</p>;', 'string', {
  settings: { react: { version: '17.0.2' } },
});
coerces('reports a string for React Native', 'return <View>{«text» && <b />}</View>;', 'string', {
  options: [{ reactNative: true }],
});
coerces('reports a ReactNode', 'return <p>{«node» && <b />}</p>;', 'node');
quiet('accepts a ReactNode by option', 'return <p>{node && <b />}</p>;', {
  options: [{ allowReactNode: true, reactNative: true }],
});
quiet('accepts a value that is meant to be rendered', 'return <p>{n && n}{on && n}{n || <b />}</p>;');

coerces('follows branches', 'return <p>{on ? «n» && <b /> : text || («m» && <i />)}</p>;');
coerces('follows the result of a component', 'return «n» && <b />;');
coerces('follows a variable', 'const badge = «n» && <b />; return <p>{badge}</p>;');
coerces('follows an assignment', 'let badge; if (on) badge = «n» && <b />; return badge ? <i /> : <p>{badge}</p>;');
coerces('follows a list', 'const parts = [«n» && <b />]; return <p>{parts}{list.map(() => «m» && <i />)}</p>;');
coerces('follows a helper', 'function draw() { return «n» && <b />; } return <p>{draw()}{(() => «m» && <i />)()}</p>;');
coerces(
  'follows useMemo and useCallback',
  'const a = useMemo(() => «n» && <b />, [n]), b = useCallback(() => «m» && <i />, [m]); return <p>{a}{b()}</p>;',
);
coerces(
  'follows children as a prop and as arguments',
  'return React.createElement("p", null, «n» && <Box children={«m» && <b />} />);',
);
coerces(
  'reports a stored condition once, where it is used',
  'const shown = n && on; return <p>{«shown» && <b />}</p>;',
);
reports(
  'follows the methods of a class',
  'class A extends React.Component<{ n: number }> { top = () => «this.props.n» && <b />; other() { return this.props.n && <i />; } render() { return <p>{this.top()}</p>; } }',
  'number',
  {
    filename,
    output:
      'class A extends React.Component<{ n: number }> { top = () => !!this.props.n && <b />; other() { return this.props.n && <i />; } render() { return <p>{this.top()}</p>; } }',
  },
);

quiet('accepts a test', 'if (n && on) return null; return <p>{n && m ? <b /> : null}{!(n && on) && <i />}</p>;');
quiet('accepts a prop and a spread', 'return <Box wide={n && on} top={n && <b />} {...(n && { n })} />;');
quiet(
  'accepts a value that || drops',
  'const a = n && <b />; return <p>{(m && <b />) || <i />}{a || null}{a ? a : null}</p>;',
);
quiet('accepts a list that is filtered', 'return <p>{[n && <b />].filter(Boolean)}{list.filter(() => n && on)}</p>;');
quiet(
  'accepts what is never rendered',
  'const a = n && <b />; log(a); const f = () => m && go(); return <p onClick={f} />;',
);
quiet(
  'ends in a cycle of variables',
  'let a = n && on, b = a; a = b; const f = () => g() ?? (n && on), g = () => f(); return <p />;',
);

reports('compares a length', card('return <p>{«list.length» && <b />}</p>;'), 'number', {
  filename,
  output: card('return <p>{list.length > 0 && <b />}</p>;'),
});
coerces('does not compare a length that may be undefined', 'return <p>{«list?.length» && <b />}</p>;');
reports(
  'does not compare a length that may be negative',
  'const A = ({ rope }: { rope: { length: number } }) => <p>{«rope.length» && <b />}</p>;',
  'number',
  { filename, output: 'const A = ({ rope }: { rope: { length: number } }) => <p>{!!rope.length && <b />}</p>;' },
);
reports(
  'keeps precedence and comments',
  card('return <p>{«n - 1» /* a */ && (/* b */ «n || m» // c\n) && «m as number» && «-n» && <b />}</p>;'),
  'number',
  {
    filename,
    output: card('return <p>{!!(n - 1) /* a */ && !!(/* b */ n || m // c\n) && !!(m as number) && !!-n && <b />}</p>;'),
  },
);
suggests('only suggests where ?? tells undefined from false', 'return <p>{(«m» && <b />) ?? <i />}</p>;');
suggests(
  'only suggests where the variable has other readers',
  'const a = «m» && <b />; return <Box top={a}>{a}</Box>;',
);
suggests('only suggests where a type may refuse false', 'const a: JSX.Element | 0 = «n» && <b />; return <p>{a}</p>;');
suggests('only suggests in a render prop', 'return <List renderItem={() => «n» && <b />} />;');

test('takes a very long chain and very many conditions', async (t) => {
  const chain = Array.from({ length: 900 }, (_, i) => `p.a${i}`).join(' && ');
  const guards = Array.from({ length: 1500 }, (_, i) => `if (p.b${i}) return <p>{p.c${i} && <b />}</p>;`).join('\n');
  const code = `const A = (p) => { const all = <p>{p.list.length && ${chain} && <b />}</p>;\n${guards}\nreturn all; };`;
  const { messages } = await lintWith(RULE, code);
  t.deepEqual(
    messages.map((m) => `${m.line} ${m.messageId}`),
    ['1 number'],
  );
});

reports(
  'allowReactNode accepts a union of all sorts of data, but not a text or a number',
  `type Row = { [key: string]: string | string[] | number };
   const Cell = ({ row, badge }: { row: Row; badge: string | number }) => <p>{row.name && <b />}{«badge» && <i />}</p>;`,
  'number',
  {
    filename: 'cell.tsx',
    options: [{ allowReactNode: true }],
    output: `type Row = { [key: string]: string | string[] | number };
   const Cell = ({ row, badge }: { row: Row; badge: string | number }) => <p>{row.name && <b />}{!!badge && <i />}</p>;`,
  },
);
