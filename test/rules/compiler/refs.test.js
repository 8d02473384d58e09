import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/refs');

reports('a read in JSX', inComponent('return <p>{«ref.current»}</p>;'), 'read');
reports(
  'a read once, however often its variable is used',
  inComponent('const a = «ref.current»; return <p a={a} b={a} />;'),
  'read',
);
reports(
  'a part of the value where it is used',
  inComponent('const { top } = ref.current; return <p top={«top»} />;'),
  'derived',
);
reports(
  'a read through an alias, a branch and an object',
  inComponent('const box = { it: props.on ? ref : null }; return <p>{«box.it.current»}</p>;'),
  'read',
);
reports('a read in a dependency array', inComponent('useEffect(() => {}, [«ref.current»]);'), 'read');
reports('a read in `useMemo`', inComponent('return useMemo(() => f(«ref.current»), []);'), 'read');
reports('writes', inComponent('«ref.current» = 1; «ref.current.a» = 2; «ref.current»++;'), 'write');
reports(
  'a call that reaches a read',
  inComponent('const get = useCallback(() => ref.current, []); const outer = () => get(); return <p>{«outer»()}</p>;'),
  'call',
);
reports('a callback of `map`', inComponent('return props.all.map(«() => <p a={ref.current} />»);'), 'call');
reports('an initialiser of state', inComponent('useState(«() => ref.current»);'), 'call');
reports('a ref as an argument', inComponent('const size = measure(«ref»);'), 'pass');
reports(
  'received refs',
  'const A = forwardRef(({ boxRef }, handle) => <p a={«boxRef.current»} b={«handle.current»} />);',
  'read',
);
reports('a component without a name', 'export default observer(() => <p>{«useRef().current»}</p>);', 'read');
reports('a hook', 'function usePrevious() { const last = React.useRef(); return «last.current»; }', 'read');

accepts(
  'effects and handlers',
  inComponent(
    'const f = () => ref.current.focus(); useEffect(() => { f(); }); return props.all.map(() => <p ref={ref} onClick={f} />);',
  ),
);
accepts(
  'a handler that a call makes',
  inComponent('const on = (a) => () => ref.current.go(a); return <p onClick={on(1)} />;'),
);
accepts('filling an empty ref', inComponent('if (ref.current === null) ref.current = make(); ref.current ??= make();'));
accepts(
  'the other members of an object with a ref',
  inComponent('const all = { ref, a: 1 }; return <p a={all.a} {...all} />;'),
);
accepts('merged refs', inComponent('const both = mergeRefs(ref, props.a); return <p ref={join(ref, both)} />;'));
accepts('`current` of other things', inComponent('return <p>{props.page.current}</p>;'));
accepts('a plain function', 'function widthOf(boxRef) { return boxRef.current.width; }');

const latest = { options: [{ allowLatestValue: true }] };
accepts('the latest value, if allowed', inComponent('ref.current = props.a;'), latest);
reports(
  'other writes all the same',
  inComponent('if (props.a) «ref.current» = 1; «ref.current» += 1;'),
  'write',
  latest,
);

const lazy = { options: [{ allowLazyInit: true }] };
const LAZY = 'if (!«ref.current») ref.current = make(); return <p a={«ref.current»} />;';
reports('a lazily filled ref', inComponent(LAZY), 'read');
accepts('a lazily filled ref, if allowed', inComponent(LAZY.replace(/[«»]/g, '')), lazy);
reports('a ref that changes all the same', inComponent('return <p ref={ref} a={«ref.current»} />;'), 'read', lazy);
accepts('passing, if allowed', inComponent('measure(ref, () => ref.current);'), { options: [{ allowPassing: true }] });
accepts('the options of the compiler', inComponent(''), { options: [{ environment: { enableFire: true } }] });

accepts(
  'a getter that fills its ref once, if allowed',
  inComponent('const get = () => { if (ref.current) return ref.current; return (ref.current = make()); }; get();'),
  lazy,
);
reports(
  'a ref that is filled again',
  inComponent('if (ref.current == null || props.a) «ref.current» = 1; if (ref.current !== null) «ref.current» = 2;'),
  'write',
);

reports(
  'a read through an array of refs',
  inComponent('const all = [ref]; return <p>{«all[count].current»}</p>;'),
  'read',
);
accepts(
  'a callback of `map` that only passes a handler on',
  inComponent('const focus = () => ref.current.focus(); return props.all.map((one) => action({ one, focus }));'),
);
accepts('a ref for `children` to attach', inComponent('const all = { ref, count }; return props.children(all);'));

accepts(
  'a ref that is filled while `typeof` shows it to be empty',
  inComponent("if (typeof ref.current === 'undefined') ref.current = f();"),
  { options: [{ allowLazyInit: true }] },
);
reports(
  'a write while `typeof` shows a value',
  inComponent("if (typeof «ref.current» !== 'undefined') «ref.current» = f();"),
  ['read', 'write'],
);
reports(
  'a forwarded ref after a `this` parameter',
  'forwardRef(function (this: void, props, node) { return <p>{«node.current»}</p>; });',
  'read',
  { filename: 'case.tsx' },
);
