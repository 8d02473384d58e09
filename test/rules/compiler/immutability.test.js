import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/immutability');

reports(
  'writes to props',
  inComponent('«props».a = 1; const { b } = props; delete «b.c».d; for (const e of props.all) «e».n++;'),
  'props',
);
reports(
  'a write to state in a handler',
  inComponent('return <p onClick={() => { «count».a = 1; «count».b = 2; }} />;'),
  'state',
);
reports('a write to a context', inComponent('const theme = useContext(Theme); «theme».dark = true;'), 'context');
reports(
  'a write to what may be a hook’s result',
  inComponent('let a = {}; if (props.on) a = useUser(); «a».b = 1;'),
  'result',
);
reports(
  'a write to a hook’s argument',
  'function useTitle(page) { useEffect(() => { «page».title = 1; }); }',
  'argument',
);
reports('a write to a global during render', inComponent('«document».title = props.a;'), 'outer');
reports(
  'a change after JSX has the value',
  inComponent('const all = []; const list = <List all={all} />; «all».push(1); return list;'),
  'handedOver',
);
reports(
  'an assignment after the render',
  inComponent('let n = 0; const add = () => { «n» += 1; }; return <p onClick={«add»} />;'),
  ['reassigned', 'changesLocal'],
);
reports(
  'a handler that changes a local object',
  inComponent('const seen = new Set(); return <p onClick={«() => seen.add(1)»} />;'),
  'changesLocal',
);
reports('`current` of a prop', inComponent('useEffect(() => { «props.box».current = 1; });'), 'unnamedRef');

accepts('copies', 'function A({ a, ...rest }) { a = { ...a }; a.b = 1; rest.c = 1; return <p />; }');
accepts(
  'refs',
  inComponent(
    'useEffect(() => { ref.current.a = 1; const node = ref.current; node.b = 1; props.boxRef.current = 1; });',
  ),
);
accepts('a global in a handler', inComponent('return <p onClick={() => { location.href = "/"; }} />;'));
accepts(
  'a change before JSX has the value',
  inComponent('const a = {}; if (props.b) return <p a={a} />; a.b = 1; return <p a={a} />;'),
);
accepts(
  'a change in the other branch',
  inComponent('const a = {}; let p; if (props.b) p = <p a={a} />; else a.b = 1; return p;'),
);
accepts(
  'a counter inside `useMemo`',
  inComponent('return useMemo(() => { let n = 0; return props.all.map(() => n++); }, []);'),
);

const EARLY = 'useEffect(() => { «show»(); }); const show = () => {};';
reports('a use above the declaration', inComponent(EARLY), 'beforeDeclaration');
accepts('a use above the declaration, if allowed', inComponent(EARLY.replace(/[«»]/g, '')), {
  options: [{ allowUseBeforeDeclaration: true }],
});
accepts(
  'a handler that React gets after the declaration',
  inComponent('const a = () => b(); const b = () => {}; return <p onClick={a} />;'),
);

const mutable = { options: [{ allowMutableObjects: true }] };
accepts(
  'nodes and stores in an effect, if allowed',
  inComponent('const store = useStore(); useEffect(() => { store.a = 1; props.node.style.top = 0; });'),
  mutable,
);
reports(
  'state, and a store during render, all the same',
  inComponent('const store = useStore(); «store».a = 1; «props».a = 1; useEffect(() => { «count».a = 1; });'),
  ['result', 'props', 'state'],
  mutable,
);

const arrays = { options: [{ checkArrayMethods: true }], filename: 'case.tsx' };
reports(
  'methods that change an array, if asked',
  'import { useMemo } from "react"; function useA(all?: string[]) { const tags = useMemo(() => ["a"], []); «all»?.sort(); return () => «tags».push("b"); }',
  ['argument', 'result'],
  arrays,
);
accepts(
  'those methods on copies and on other things',
  'function useA(all: string[]) { [...all].sort(); all.slice().reverse(); const history = useHistory(); history.push("/"); }',
  arrays,
);
accepts('helpers below the `return`', inComponent('return <p onClick={() => close()} />; function close() {}'));

const withCache = (statements) => `const cache = {};\n${inComponent(statements)}`;
reports(
  'a write to a module’s constant during render, also through an alias or a part',
  withCache('«cache»[props.id] = 1; const all = cache; «all».a = 1; const { users } = cache; «users».a = 1;'),
  'outer',
);
accepts('a write to a copy of a module’s constant', withCache('const { a, ...rest } = cache; rest.b = a;'));
accepts(
  'a handler that writes to an alias of a module’s constant',
  withCache('const all = cache; const clear = () => { all.a = 0; }; return <p onClick={clear} />;'),
);
reports('writes by destructuring', inComponent('[«count»[0], «count»[1]] = [count[1], count[0]];'), 'state');
accepts('a member that is only a default in a pattern', inComponent('let a; [a = props.a] = [];'));

const replaced = (statement) => inComponent(`let a = props.a; ${statement}`);
for (const [name, statement] of Object.entries({
  'each branch of an `if`': 'if (count) a = { ...a }; else if (props.b) { a = {}; } else return null;',
  'each case of a `switch`': 'switch (count) { case 0: case 1: a = {}; break; default: a = []; }',
  'a `try` and its `catch`': 'try { a = JSON.parse(a); } catch { a = {}; }',
  destructuring: '({ a } = load());',
})) {
  accepts(`a write to a variable that ${name} has replaced`, replaced(`${statement} a.b = 1;`));
}
for (const [name, statement] of Object.entries({
  'an `if` without `else`': 'if (count) a = {};',
  'a `switch` without `default`': 'switch (count) { case 1: a = {}; }',
  'a `try` alone': 'try { a = JSON.parse(a); } catch {}',
  'a loop': 'for (const one of all) { a = {}; }',
})) {
  reports(`a write to a prop that ${name} may have left`, replaced(`${statement} «a».b = 1;`), 'props');
}
reports(
  'a write to a prop that a case has picked',
  inComponent('let a = {}; switch (count) { case 1: a = props.a; break; } «a».b = 1;'),
  'props',
);
reports(
  'an effect that passes on a function which assigns to a local',
  inComponent('let done = false; const end = () => { «done» = true; }; useEffect(«() => { setTimeout(end); }»);'),
  ['reassigned', 'changesLocal'],
);
reports(
  'a use above the declaration in a function that an effect passes on',
  inComponent('const tick = () => «save»(); useEffect(() => { setInterval(tick); }); const save = () => {};'),
  'beforeDeclaration',
);

const inLoop = (jump) =>
  inComponent(`all: for (const x of props.all) { const a = {}; if (x) { show(<p a={a} />); ${jump}; } a.b = 1; }`);
for (const jump of ['continue', 'break', 'continue all']) accepts(`a change that \`${jump}\` skips`, inLoop(jump));
reports(
  'a change after the loop that `break` leaves',
  inComponent('const a = {}; for (const x of props.all) { show(<p a={a} />); break; } «a».b = 1;'),
  'handedOver',
);
