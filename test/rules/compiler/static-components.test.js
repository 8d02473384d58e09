import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/static-components');

reports(
  'functions and wrapped ones',
  inComponent('function A() {} const B = props.b ?? memo(A); return <«A»><«B» /></A>;'),
  'created',
);
reports(
  'a memoized component with dependencies',
  inComponent('const A = useCallback(() => <p>{count}</p>, [count]); return <«A» />;'),
  'created',
);
reports('the result of an unknown call', inComponent('const Icon = iconFor(props.a); return <«Icon» />;'), 'fromCall');
accepts('the result of an unknown call, if allowed', inComponent('const Icon = iconFor(props.a); return <Icon />;'), {
  options: [{ allowLookups: true }],
});
reports(
  'a function of the file that makes one',
  `const framed = (A) => () => <A />;\n${inComponent('const B = framed(C); return <«B» />;')}`,
  'created',
);
accepts(
  'a function of the file that picks one',
  `const pick = (a) => ICONS[a];\n${inComponent('const B = pick(1); return <B />;')}`,
);
accepts(
  'props, tables and a memo without dependencies',
  inComponent(
    'const A = props.as; const B = ALL[count]; const C = useCallback(() => <p />, []); return <A><B /><C /></A>;',
  ),
);

reports(
  'a component that one case creates',
  inComponent('let A = Plain; switch (count) { case 1: A = () => <p />; break; } return <«A» />;'),
  'created',
);
reports(
  'a memo with dependencies round a function of the file that creates one',
  `const heading = (Tag) => () => <Tag />;\n${inComponent('const A = useMemo(() => heading(props.as), [props.as]); return <«A» />;')}`,
  'created',
);
