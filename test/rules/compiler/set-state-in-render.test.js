import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/set-state-in-render');

reports('a call on every render', inComponent('const set = setCount; return <p onClick={«set»(1)} />;'), 'always');
reports('a call through a function', inComponent('const reset = () => { setCount(0); }; «reset»();'), 'always');
reports('any call in `useMemo`', inComponent('useMemo(() => { if (props.a) «setCount»(1); }, []);'), 'inMemo');
accepts('a call under a condition', inComponent('if (count !== props.a) setCount(props.a);'));
accepts('a call after an early return', inComponent('if (count) return null; setCount(1);'));
accepts('a function with a condition', inComponent('const sync = () => { if (count) setCount(0); }; sync();'));
