import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-constructed-context-values');

const shop = (body, value) => `function Shop(props) { ${body} return <Till.Provider value={${value}} />; }`;

reports('reports a literal', shop('', '«{ id: 1 }»'), 'defaultMsg');
reports('reports a function in a branch', shop('', 'props.go ?? («() => {}»)'), 'defaultMsgFunc');
reports('follows variables', shop('const a = «[]»; const b = a;', 'b'), 'withIdentifierMsg');
reports('follows a declared function', shop('«function go() {}»', 'go'), 'withIdentifierMsgFunc');
reports('follows a member to its value', shop('const all = { till: «new Till()» };', 'all.till'), 'withIdentifierMsg');
reports(
  'reports a context that is its own provider',
  'const Range = createContext(); const A = () => <Range value={«[1, 2]»} />;',
  'defaultMsg',
);
reports(
  'knows an imported context by its use',
  "import { Depth, Picker } from './kit'; const A = () => <Depth value={«{ n: React.useContext(Depth) }»}><Picker value={{}} /></Depth>;",
  'defaultMsg',
);
accepts('accepts a memoised value', shop('const till = useMemo(() => ({}), []);', 'till'));
accepts('accepts a value from outside', `const till = {}; ${shop('', 'till')}`);
accepts('accepts a stable member of a new object', shop('const all = { till: props.till };', 'all.till'));
accepts('accepts a value that is made once', shop('', 'props.cache.current ??= {}'));
accepts('accepts variables that refer to each other', shop('var a = b, b = a;', 'a'));
accepts('accepts a provider outside components', 'root.render(<Till.Provider value={{}} />);');
for (const [what, setup, tag] of [
  ['a destructured provider', 'const { Provider: Give } = createContext(1);', 'Give'],
  ['a context in an object', 'const all = { Zoom: createContext(1) };', 'all.Zoom'],
  ['a contextType', "import Zoom from './zoom'; class Lens { static contextType = Zoom; }", 'Zoom'],
  ['an assigned contextType', "import Zoom from './zoom'; Lens.contextType = Zoom;", 'Zoom'],
])
  reports(`recognises ${what}`, `${setup} const Page = () => <${tag} value={«[]»} />;`, 'defaultMsg');
