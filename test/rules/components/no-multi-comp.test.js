import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-multi-comp');

const id = 'onlyOneComponent';

reports(
  'reports each component after the first',
  'const A = () => <a />; «function B() { return <b />; }» const C = «React.memo(() => <i />)»;',
  id,
);
reports(
  'counts nested wrappers once',
  'const A = () => <a />; const B = «React.memo(React.forwardRef(() => <i />))»;',
  id,
);
accepts('does not count helpers', 'const A = () => <a />; const drawRule = () => <hr />;');
accepts(
  'does not count a forwarding shell',
  'const A = () => <a />; export default React.forwardRef((props, ref) => <A to={ref} />);',
);
reports(
  'ignoreStateless counts classes alone',
  'const A = () => <a />; class B extends React.Component {} const C = createReactClass(«{}»);',
  id,
  { options: [{ ignoreStateless: true }] },
);
