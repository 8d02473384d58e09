import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/globals');

reports('assignments during render', `let a, b;\n${inComponent('«a» = 1; [«b»] = props.all; «total»++;')}`, 'assigned');
reports(
  'an assignment in a function that the render calls',
  inComponent('const note = () => { «last» = 1; }; props.all.forEach(note);'),
  'assigned',
);
reports(
  'an assignment in a render prop',
  inComponent('return <List row={() => { «last» = 1; return <p />; }} />;'),
  'assigned',
);
accepts(
  'effects and handlers',
  inComponent('useEffect(() => { last = 1; }); return <p onClick={() => { last = 2; }} />;'),
);
accepts('the component’s own variables', inComponent('let a; a = 1; props.all.forEach(() => { a = 2; });'));
