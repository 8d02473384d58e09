import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/void-use-memo');

reports(
  'a callback without `return`',
  inComponent('const a = useMemo(«() => { f(() => { return 1; }); }», []);'),
  'noReturn',
);
reports('an unused result', inComponent('«React.useMemo»(() => f(), []);'), 'unused');
accepts('a `return` in a branch', inComponent('return useMemo(() => { if (count) return 1; }, [count]);'));
