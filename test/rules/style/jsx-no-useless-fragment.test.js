import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-useless-fragment');

const FEW = 'NeedsMoreChildren';
const IN_DOM = 'ChildOfHtmlElement';

reports('unwraps one element', 'a = «<>\n  <hr />\n</>»;', FEW, { output: 'a = <hr />;' });
reports(
  'knows a fragment from another library',
  "import { Fragment } from 'preact';«<Fragment><hr /></Fragment>»;",
  FEW,
  { output: "import { Fragment } from 'preact';<hr />;" },
);
reports('knows a renamed one', "import { Fragment as F } from 'react';«<F><hr /></F>»;", FEW, {
  output: "import { Fragment as F } from 'react';<hr />;",
});
reports('has no fix where no element would be left', '«<></>»;«<>{a}</>»;', FEW);
reports('has no fix among the children of a component', '<Tabs>«<><hr /></>»</Tabs>;', FEW);
reports('hands children to a DOM element', '<p>«<>\n  a <b />\n</>»</p>;', IN_DOM, { output: '<p>a <b /></p>;' });
reports('gives both reasons', '<p>««<React.Fragment />»»</p>;', [FEW, IN_DOM], { output: '<p></p>;' });
reports('removes only one of two whose text would join', '<p>««<>a</>»»\n««<>b</>»»</p>;', [FEW, IN_DOM, FEW, IN_DOM], {
  output: '<p>a\n<>b</></p>;',
});
reports('does not let a space be trimmed', '<p>\n  «<> a<b /></>»\n</p>;', IN_DOM);
reports('does not mix keys', '<p><a key="1" />«<><b key="1" /><i /></>»</p>;', IN_DOM);
reports('does not uncover a `children` prop', '<p {...rest}>««<></>»»</p>;', [FEW, IN_DOM]);
reports('keeps a comment in a tag', '«<Fragment /**/><hr /></Fragment>»;', FEW);
accepts('accepts several children', '<Tabs><><hr /><hr /></></Tabs>;<> <hr /></>;');
accepts('counts a no-break space as a child', '<>\n  &nbsp;\n  <kbd />\n</>;<>\n  \u00a0\n  <kbd />\n</>;');
accepts('accepts lone text and a call', '<>a</>;<>{rows.map(show)}</>;');
accepts(
  'accepts props that do a job',
  '<Fragment key="a" />;<Fragment ref={a} />;<Fragment {...a} />;<Fragment children={a} />;',
);
accepts('accepts a spread child', '<>{...rows}</>;');
accepts('accepts an expression on request', '<>\n  {a}\n</>;', { options: [{ allowExpressions: true }] });
accepts('accepts a component that is only named so', "import Fragment from './Fragment';<Fragment />;");

reports(
  'moves the lines of the child out, but not those inside a string',
  'const a = (\n  «<>\n    <p title="x\n    y">\n      {`z\n    `}\n    </p>\n  </>»\n);',
  'NeedsMoreChildren',
  { output: 'const a = (\n  <p title="x\n    y">\n    {`z\n    `}\n  </p>\n);' },
);
