import { ruleTests } from '../../support/rule-tests.js';

const rule = ruleTests('react-hooks/exhaustive-deps');
const tsx = { filename: 'case.tsx' };

const inComponent = (body) => `function Cart({ a, b, c }, props) { ${body} }`;
const accepts = (title, body, setup) => rule.accepts(title, inComponent(body), setup);
const reports = (title, body, ids, { suggestions = [], output, ...setup } = {}) =>
  rule.reports(title, inComponent(body), ids, {
    ...setup,
    suggestions: suggestions.map(inComponent),
    output: output && inComponent(output),
  });

/** The one marked range is reported, and its suggestion makes it `list`. */
const corrects = (title, body, id, list, setup) =>
  reports(title, body, id, { ...setup, suggestions: [body.replace(/«.*»/s, list)] });

accepts('accepts a full list', 'useEffect(() => show(a, b.id, c.x.y), [a, b.id, c]);');
accepts(
  'accepts outer and inner variables',
  'useMemo(function again(d) { const e = d; return again(e, window); }, []);',
);
accepts('accepts further values in an effect', 'useEffect(() => {}, [a, b.id]);');
accepts('accepts a callback that calls itself', 'const retry = useCallback(() => retry(), []);');
accepts('leaves other hooks alone', 'useThing(() => a, []); Kit.useEffect(() => a, []);');
rule.accepts('accepts hooks outside of functions', 'const a = {}; useEffect(() => a, []);');

corrects('reports what is missing', 'useEffect(() => show(b, a), «[]»);', 'missing', '[a, b]', {
  messages: ['The dependency array of this `useEffect` is missing `a`, `b`, so the callback can see stale values.'],
});
corrects('checks useImperativeHandle', 'useImperativeHandle(b, () => a, «[]»);', 'missing', '[a]');
corrects(
  'keeps the order of an unsorted list',
  'useEffect(() => { { a.x; } a.y; b; }, «[c, b]»);',
  'missing',
  '[c, b, a.y, a.x]',
);
corrects("writes a memo's list anew", 'React.useMemo(() => a.x + b, «[a]»);', 'missing', '[a.x, b]');
corrects('asks for an object instead of its parts', 'useEffect(() => [a.x, a], «[]»);', 'missing', '[a]');
corrects(
  'asks for the object of a method, an assignment and a computed member',
  'useEffect(() => { a.x.run(); b.y = 1; c[0].z; }, «[]»);',
  'missing',
  '[a.x, b, c]',
);
corrects(
  'writes ?. after each object that the callback doubts',
  'useMemo(() => [a?.x.y, b?.x && b.y], «[]»);',
  'missing',
  '[a?.x.y, b?.x, b?.y]',
);
corrects('keeps the ?. of a trigger', 'useEffect(() => a, «[b?.id]»);', 'missing', '[a, b?.id]');
corrects('counts tags', 'const Row = a; useMemo(() => <Row><b.Cell /><c /></Row>, «[]»);', 'missing', '[Row, b.Cell]');
corrects(
  'takes any name for a property',
  'useMemo(() => a.__proto__ + b.constructor, «[]»);',
  'missing',
  '[a.__proto__, b.constructor]',
);
corrects('advises against listing props', 'useEffect(() => props.onLoad(), «[]»);', 'missingProps', '[props]');
corrects(
  'advises an updater',
  'const [n, setN] = useState(0); useCallback(() => setN(n + 1), «[]»);',
  'missingState',
  '[n]',
);
corrects('reports what a memo does not need', 'useMemo(() => a, «[a, a.x, b]»);', 'unnecessary', '[a]');
corrects('reports outer values', 'useEffect(() => {}, «[a, window.top]»);', 'outside', '[a]');
corrects("reports a ref's value", 'useEffect(() => a.current, «[a, a.current]»);', 'mutable', '[a]');
corrects('reports repeats', 'useEffect(() => a, «[a, a]»);', 'repeated', '[a]');
corrects('keeps comments', 'useMemo(() => a + c, «[b, /* why */ c]»);', 'missing', '[a, /* why */ c]');
rule.reports(
  'follows renamed imports',
  "import { useMemo as useKept } from 'react'; const useA = (a) => useKept(() => a, «[]»);",
  'missing',
  { suggestions: ["import { useMemo as useKept } from 'react'; const useA = (a) => useKept(() => a, [a]);"] },
);

accepts(
  'knows the stable values',
  `const ref = useRef(), [, set] = React.useState(), [, send] = useReducer(f), [, start] = useTransition();
   const [, act, busy] = useActionState(f), [, hope] = useOptimistic(a), onTick = useEffectEvent(f);
   const size = -1, name = \`x\`, on = true; function reset() { set(size); } const again = () => ref.current;
   useEffect(() => [ref, set, send, start, act, hope, onTick, size, name, on, reset, again], []);`,
);
corrects(
  'does not take a reassigned setter or a capturing function for stable',
  'let [, set] = useState(); set = a; const log = () => b; useEffect(() => set(log), «[]»);',
  'missing',
  '[log, set]',
);

accepts(
  'sees through casts and skips types',
  `const ref = useRef() as Ref; type Own = 1;
   useMemo((() => [a!.x, (b as B).y, ref, 1 as Own as typeof c.z]) satisfies F, [a!.x, b] as const);`,
  tsx,
);
corrects('does not suggest reading past a !', 'useEffect(() => a.x!.y, «[]»);', 'missing', '[a.x]', tsx);
corrects('keeps the casts of a list', 'useEffect(() => a, «[b!] as const»);', 'missing', '[a, b!] as const', tsx);

reports('reports elements that are no paths', "useEffect(() => {}, [«...a», «'b'», «a + 1», «a?.[b]», ,]);", [
  'spread',
  'literal',
  'complex',
  'complex',
]);
reports('reports a list that is no array', 'useEffect(() => {}, «a»);', 'notArray');
reports(
  'reports a listed effect event',
  'const on = useEffectEvent(f); useEffect(() => on(a), [«on», a]);',
  'effectEvent',
  {
    suggestions: ['const on = useEffectEvent(f); useEffect(() => on(a), [a]);'],
  },
);

reports(
  'reports values that are new on each render',
  'const «d = a ?? []», «e = <i />»; «function f() { a; }» useEffect(() => [d, e, f], [d, e, f]);',
  'fresh',
);
reports(
  'suggests useCallback for a shared function',
  'const «f = () => a»; useEffect(() => f(), [f]); f();',
  'freshShared',
  {
    suggestions: ['const f = useCallback(() => a); useEffect(() => f(), [f]); f();'],
  },
);

reports(
  'reports lost assignments alone',
  'let d; useEffect(() => { d = «a»; d = b; [c] = «b»; }, []);',
  'lostAssignment',
);
reports(
  'reports a ref that a clean-up reads',
  'const r = useRef(); useEffect(() => { r.current.on(); return () => r.«current».off(); }, []);',
  'refInCleanUp',
);
accepts(
  'accepts a clean-up that reads a ref which the component sets',
  'const r = useRef(), n = useRef(0); r.current = a; useEffect(() => { return () => r.current(n.current++); }, []);',
);
reports('reports an async effect', 'useEffect(«async () => {}», []); useCallback(async () => {}, []);', 'asyncEffect');

const withState = 'const [, set] = useState();';
reports(
  'reports an effect that sets state after each render',
  `${withState} «useEffect»((() => set(a?.x)));`,
  'updateLoop',
  { suggestions: [`${withState} useEffect((() => set(a?.x)), [a?.x]);`] },
);
reports('puts the list in the place of undefined', `${withState} «useEffect»(() => set(1), undefined);`, 'updateLoop', {
  suggestions: [`${withState} useEffect(() => set(1), []);`],
});
accepts('accepts state that is set later', `${withState} useEffect(() => on(() => set(1)));`);

reports('reports missing arguments', '«useEffect»(); «useMemo»(() => a);', ['noCallback', 'memoWithoutList']);
reports(
  'reports a callback that is out of sight',
  '«useEffect»(a, []); «useMemo»(debounce(b), []);',
  'unknownCallback',
);
accepts('accepts a named callback that is listed or outside', 'useEffect(a, [a]); useEffect(outer, []); useEffect(b);');
corrects('checks the code of a named callback', 'const run = () => a; useEffect(run, «[]»);', 'missing', '[a]');
reports('asks for a named callback of unknown code', 'const run = make(); «useEffect»(run, []);', 'missing', {
  suggestions: ['const run = make(); useEffect(run, [run]);'],
});

const settings = { 'react-hooks': { additionalEffectHooks: 'useSlowEffect' } };
corrects('takes hooks from the setting', 'useSlowEffect(() => a, «[b]»);', 'missing', '[a, b]', { settings });
corrects('prefers additionalHooks', 'derive(() => a, «[b]»); useSlowEffect(() => a, []);', 'missing', '[a]', {
  settings,
  options: [{ additionalHooks: '^derive$' }],
});
reports('requireExplicitEffectDeps', '«useEffect»(() => {}); useEffect(() => {}, undefined);', 'listRequired', {
  options: [{ requireExplicitEffectDeps: true }],
});
accepts('experimental_autoDependenciesHooks', `${withState} useEffect(() => set(a)); useEffect(() => a, null);`, {
  options: [{ experimental_autoDependenciesHooks: ['useEffect'] }],
});
corrects('fixes only on request', 'useEffect(() => a, «[]»);', 'missing', '[a]', {
  options: [{ enableDangerousAutofixThisMayCauseInfiniteLoops: true }],
  output: 'useEffect(() => a, [a]);',
});

accepts('a constructor does not receive its object', 'useEffect(() => void new a.Chart(), [a.Chart]);');
corrects('asks for the constructor alone', 'useEffect(() => void new a.Chart(), «[]»);', 'missing', '[a.Chart]');

rule.reports(
  'checks a hook that is imported under a name without `use`',
  "import { useMemo as keep } from 'react'; const useTwice = (n) => keep(() => n * 2, «[]»);",
  'missing',
  { suggestions: ["import { useMemo as keep } from 'react'; const useTwice = (n) => keep(() => n * 2, [n]);"] },
);

const byEvidence = { options: [{ byEvidence: true }] };

reports(
  'byEvidence finds a clean-up that is returned by name',
  'const box = useRef(); useEffect(() => { const stop = () => box.«current».stop(); return a ? stop : undefined; }, [a]);',
  'refInCleanUp',
  byEvidence,
);
reports(
  'byEvidence finds new values in patterns',
  'const { «rows = []», size = 0, «...more» } = a; useMemo(() => [rows, size, more], [rows, size, more]);',
  ['freshDefault', 'freshRest'],
  byEvidence,
);
reports(
  'byEvidence wants each member that the callback destructures',
  'useMemo(() => { const { w, h } = a; return w * h; }, «[a.w]»);',
  'missing',
  { ...byEvidence, suggestions: ['useMemo(() => { const { w, h } = a; return w * h; }, [a]);'] },
);
accepts(
  'byEvidence takes current for a plain member beside others',
  'useEffect(() => load(a.current, a.size), [a.current, a.size]);',
  byEvidence,
);
accepts(
  'byEvidence takes current for a plain member further down a path, and in the state of a reducer',
  'const [s, send] = useReducer(r); useEffect(() => load(s.current, a.page.current, a.page.size), [s.current, a.page.current, a.page.size]);',
  byEvidence,
);
