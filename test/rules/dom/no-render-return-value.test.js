import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-render-return-value');

const ID = 'noReturnValue';

reports(
  'reports a result that is kept or returned',
  'const a = «ReactDOM.render»(x, y); () => «ReactDOM.render»(x, y);',
  ID,
);
reports(
  'reports other uses',
  'keep(«ReactDOM.render»(x)); «ReactDOM.render»(x).play(); a = b ? await «ReactDOM.render»(x) : null;',
  ID,
);
reports('follows imports', "import D, { render as mount } from 'react-dom'; a = «mount»(x); b = «D.render»(x);", ID);
accepts(
  'accepts a result that is dropped',
  'root && ReactDOM.render(x); () => void ReactDOM.render(x); a = (ReactDOM.render(x), 1); await ReactDOM.render(x);',
);
accepts(
  'accepts another render',
  "import 'react-dom'; import { render } from 'testing'; a = render(x); b = React.render(x);",
);
reports('reports React.render in old versions', 'a = «React.render»(x);', ID, {
  settings: { react: { version: '0.14.3' } },
});
