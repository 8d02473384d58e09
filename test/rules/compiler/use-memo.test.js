import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/use-memo');

reports('a function that is not inline', inComponent('useCallback(«props.f», []); «useMemo()»;'), 'notInline');
reports(
  'dependencies that are no plain array',
  inComponent('useMemo(() => 1, «props.all»); useMemo(() => 1, «[...props.all]»);'),
  'notArray',
);
reports(
  'expressions as dependencies',
  inComponent('useMemo(() => 1, [count, props?.a.b, props.c[0], «!count», «f(count)»]);'),
  'complexDependency',
);
reports('a parameter and `async`', inComponent('useMemo(«async («a») => a», []);'), ['async', 'parameter']);
reports(
  'an assignment to a variable of the component',
  inComponent('let a; useMemo(() => { let b; «a» = b = 1; return b; }, []);'),
  'reassigned',
);
accepts('an async callback with parameters', inComponent('useCallback(async (a) => a, []);'));
