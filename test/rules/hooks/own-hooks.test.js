// What `exhaustive-deps` knows of the results of the project's own hooks.
import test from 'ava';
import { project } from '../../support/project.js';
import { lintWith } from '../../support/rule-tests.js';

const RULE = 'react-hooks/exhaustive-deps';

const HOOKS = `import { useDispatch } from 'react-redux';
const STORE = createStore();
export function useOwn(given) {
  const [on, setOn] = useState(false);
  const ref = useRef(null);
  BODY
}
const useInner = () => { const [on, setOn] = useState(); return { on, setOn, all: [on] }; };`;

async function findings(body, code, { options = [{ followHooks: true }], settings, files } = {}) {
  const text = `import { useOwn } from './hooks';\nfunction Lamp({ id }) { ${code} }`;
  const setup = { options, settings, files: { 'hooks.js': HOOKS.replace('BODY', body), ...files } };
  return (await lintWith(RULE, text, setup)).messages;
}

/** `stable` where the value need not be listed, `new` where listing it is reported, `alike` for both, else `unknown`. */
function judges(verdict, body, pattern = 'value', setup = {}) {
  test(`\`${body}\` as \`${pattern}\` is ${verdict}${setup.title ?? ''}`, async (t) => {
    const effects = 'useEffect(() => send(value), []); useEffect(() => send(value), [value]);';
    const messages = await findings(body, `const ${pattern} = useOwn(id); ${effects}`, setup);
    const expected = { stable: [], alike: ['freshResult'], new: ['missing', 'freshResult'], unknown: ['missing'] };
    t.deepEqual(
      messages.map(({ messageId }) => messageId),
      expected[verdict],
    );
  });
}

judges('stable', 'return setOn;');
judges('stable', 'return ref;');
judges('stable', 'return STORE;');
judges('stable', 'return [on, setOn];', '[, value]');
judges('stable', 'return useState();', '[, value]');
judges('stable', 'return { ...given, actions: { setOn } };', '{ actions: { setOn: value } }');
judges('stable', 'return useCallback(() => setOn(ref.current), [setOn, ref]);');
judges('stable', 'const [store] = useState(createStore); return store;');
judges('stable', 'return useMemo(() => ({ on, setOn }), [on]);', '{ setOn: value }');
judges('stable', 'return useMemo(() => ({ open() {} }), []);', '{ open: value }');
judges('stable', 'return useInner().setOn;');
judges('stable', 'if (given) return { setOn }; return { on, setOn };', '{ setOn: value }');
judges('alike', 'return () => setOn(true);');
judges('new', 'return () => setOn(!on);');
judges('new', 'return { setOn };');
judges('new', 'if (given) return []; return on ? {} : [on];');
judges('new', 'return useInner();', '{ all: value }');
judges('unknown', 'return on;');
judges('unknown', 'return given;');
judges('unknown', 'return STORE;', '{ user: value }');
judges('unknown', 'return { setOn, ...given };', '{ setOn: value }');
judges('unknown', 'return { get now() { return ref.current; } };', '{ now: value }');
judges('unknown', 'return useCallback(() => setOn(!on), [on]);');
judges('unknown', 'const flip = () => setOn(true); return useCallback(flip, [flip]);');
judges('unknown', 'return useMemo(() => createStore(), []);', '{ user: value }');
judges('unknown', 'if (given) return setOn; return ref;');
judges('unknown', 'if (given) return setOn;');
judges('unknown', 'if (given) return STORE; return {};');
judges('unknown', 'let result = setOn; if (on) result = given; return result;');
judges('unknown', 'return useOwn();');
judges('unknown', 'return useDispatch();');

const declaring = (stableResults) => ({ settings: { 'react-hooks': { stableResults } }, title: ' with the setting' });
judges('stable', 'return useDispatch();', 'value', declaring({ useDispatch: true }));
judges('stable', 'return useAtom(given);', '[, value]', { ...declaring({ useAtom: [1] }), options: [] });
judges('stable', 'return useForm();', '{ reset: value }', declaring({ useForm: ['reset'] }));
judges('unknown', 'return useForm();', '{ values: value }', declaring({ useForm: ['reset'] }));
judges('unknown', 'return setOn;', 'value', { options: [], title: ' without the option' });
judges('unknown', 'return { on };', 'value', {
  files: { 'package.json': { devDependencies: { 'babel-plugin-react-compiler': '1.0.0' } } },
  title: ' under the React Compiler',
});

test('a member of a stable store must still be listed', async (t) => {
  const memo = (list) => `const store = useOwn(); useMemo(() => store.find(store.user), [${list}]);`;
  const [missing, ...others] = await findings('return STORE;', memo(''));
  t.regex(missing.message, /`store\.user`/);
  t.deepEqual([...others, ...(await findings('return STORE;', memo('store.user')))], []);
});

test('the message gives the way to the new value', async (t) => {
  const [found] = await findings('return useInner();', 'const own = useOwn(); useMemo(() => own.all, [own.all]);');
  t.regex(found.message, /^`own\.all` is a new array .* useOwn → useInner \(hooks\.js:8\) creates the array\.$/);
  t.deepEqual(
    found.related.map(({ line }) => line),
    [6, 8],
  );
});

test('an edit to a hook reaches the cached results of its users', async (t) => {
  const folder = project(t, {
    'package.json': '{}',
    'a.js':
      "import { useOwn } from './hooks';\nexport function useA() { const a = useOwn(); useEffect(() => a(), []); }",
    'hooks.js': 'export const useOwn = () => useState()[1];',
  });
  t.deepEqual((await folder.lint(['a.js'])).findings, []);
  folder.write({ 'hooks.js': 'export const useOwn = () => useState()[0]; ' });
  t.deepEqual((await folder.lint(['a.js'])).findings, [`a.js:2 ${RULE}`]);
});
