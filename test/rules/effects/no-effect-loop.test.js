import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('fastreact/no-effect-loop');

const hook = (body) => `function useLoop(id) { const [a, setA] = useState(); const [b, setB] = useState();\n${body} }`;
const effect = (body, list) => hook(`useEffect(() => { ${body} }, [${list}]);`);

for (const value of [
  '[...a, 1]',
  '{}',
  'a + 1',
  '!a',
  'a.concat(id)',
  'a.filter((x) => x)',
  '(n) => n - 1',
  '(o) => ({ ...o })',
]) {
  reports(`state that is set to ${value}`, effect(`«setA»(${value});`, 'id, a'), 'state');
}
reports('a value in a constant', effect('const next = new Set(a); «setA»(next);', 'a'), 'state');
reports('an effect without a list', hook('useEffect(() => { «setA»([]); });'), 'noList');
reports(
  'a callback that depends on the state',
  hook('const add = useCallback(() => setA(a + 1), [a]); useEffect(() => { «add»(); }, [add]);'),
  'derived',
);
reports(
  'a memo of the state',
  hook('const all = useMemo(() => [a], [a]); useEffect(() => { «setA»({ all }); }, [all]);'),
  'derived',
);

const COPIED = 'const query = { id }; useEffect(() => { setA(query); }, [query]);';
const COMPILED = { 'package.json': { devDependencies: { 'babel-plugin-react-compiler': '1.0.0' } } };
reports('a dependency that is always new', hook(COPIED.replace('setA', '«setA»')), 'newValue', { files: {} });
accepts('accepts that where the compiler memoizes it', hook(COPIED), { files: COMPILED });
reports(
  'a dependency that a hook makes anew',
  `import { useQuery } from './query';\n${hook('const query = useQuery(); useEffect(() => { «setA»([query]); }, [query]);')}`,
  'newValue',
  {
    files: { 'query.js': 'export const useQuery = () => ({ page: 1 });' },
    messages: [
      '`setA` causes a render on every run of this effect, and every render makes a new `query`, so it loops forever. useQuery (query.js:1) creates the object.',
    ],
  },
);

const accepted = {
  'a condition': ['if (a < 3) setA(a + 1);', 'a'],
  'an early return': ['if (a) return; setA([]);', 'a'],
  'a value that settles': ['setA(1);', 'a'],
  'an unknown value': ['setA(sorted(a));', 'a'],
  'a step of nothing': ['setA(a + 0);', 'a'],
  'an updater that may keep the value': ['setA((old) => (old.length ? old : [1]));', 'a'],
  'other state': ['setB([a]);', 'a'],
  'a step from other state': ['setA(b + 1);', 'a'],
  'a member of the state': ['setA({ ...a });', 'a.id'],
  'an empty list': ['setA([]);', ''],
  'a timer': ['setTimeout(() => setA(a + 1), 1000);', 'a'],
  'a wait': ['const tick = async () => { await sleep(); setA(a + 1); }; tick();', 'a'],
  'a value that is put back': ['setA([]); setA(a);', 'a'],
};
for (const [title, [body, list]] of Object.entries(accepted)) accepts(`accepts ${title}`, effect(body, list));

accepts(
  'accepts a callback that keeps an old value',
  hook('const add = useCallback(() => setA(a + 1), []); useEffect(() => { add(); }, [a]);'),
);
accepts(
  'accepts a memo that may stay the same',
  hook('const size = useMemo(() => a.length, [a]); useEffect(() => { setA([size]); }, [size]);'),
);
accepts(
  'accepts a function that is only sometimes the one called',
  hook('const add = id ? () => setA([]) : id; useEffect(() => { add(); }, [a]);'),
);
