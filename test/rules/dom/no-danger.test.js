import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-danger');

const ID = 'dangerousProp';

reports('reports DOM elements', '<p «dangerouslySetInnerHTML={a}»><motion.p «dangerouslySetInnerHTML={a}» /></p>;', ID);
reports(
  'reports createElement',
  "React.createElement('p', { «dangerouslySetInnerHTML: a» }); React.createElement(tag, { dangerouslySetInnerHTML });",
  ID,
);
accepts('leaves components alone by default', '<Box dangerouslySetInnerHTML={a} />;');
reports(
  'customComponentNames takes globs',
  '<Ui.Text.Raw «dangerouslySetInnerHTML={a}»><Box dangerouslySetInnerHTML={a} /></Ui.Text.Raw>;',
  ID,
  {
    options: [{ customComponentNames: ['Ui.*'] }],
  },
);
