import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/style-prop-object');

const ID = 'stylePropNotObject';

reports(
  'reports strings, numbers and templates',
  '<p «style="color: teal"»><b «style={4}» /><Box «style={`top: ${a}`}» /></p>;',
  ID,
);
reports('reports a constant where it is used', "const look = 'top: 0'; <p style={«look»} />;", ID);
reports('reports the value in createElement', "React.createElement('p', { style: «'top: 0'» });", ID);
reports(
  'reports a branch on DOM elements alone',
  "<p «style={a ? { top } : ''}»><View style={a ? { top } : false} /></p>;",
  ID,
);
accepts(
  'accepts objects, nothing and the unknown',
  'let a = false; a = b; <p style={{ top }}><b style={null} /><i style /><u style={a} /></p>;',
);
reports(
  'reports only CSS on an imported component',
  `import * as ui from 'ui'; <ui.Num style="percent"><ui.Map style="tiles://night" /><ui.Box «style="top: 0"» /></ui.Num>;`,
  ID,
);
accepts('allow exempts by name', '<Ui.Badge style="flat" />; React.createElement(Chip, { style: 1 });', {
  options: [{ allow: ['Ui.Badge', 'Chip'] }],
});
