import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-deprecated');

const ID = 'deprecated';
const on = (version) => ({ settings: { react: { version } } });

reports('reports a member, with its version', '«ReactDOM.hydrate»(app, root);', ID, {
  messages: ['React 18.0 deprecated `ReactDOM.hydrate`.'],
});
reports(
  'reports nested members',
  '«React.addons.classSet»(a); ««React.PropTypes».renderable»; «this.transferPropsTo»(a);',
  ID,
);
reports(
  'reports an import and not its uses',
  "import { «render», «hydrate as wake», createPortal } from 'react-dom'; render(); wake();",
  ID,
);
reports('reports a re-export', "export { «render» } from 'react-dom'; export { hydrate } from './dom';", ID);
reports(
  'reports destructuring',
  "const { «createClass», «DOM: tags», ...rest } = React, { «renderToNodeStream» } = require('react-dom/server');",
  ID,
);
reports(
  'follows any name',
  "import Dom from 'react-dom'; const D = Dom; «D['render']»(); «require('react-dom').render»();",
  ID,
);
reports('heeds the pragma', '«Act.createClass»({});', ID, { settings: { react: { pragma: 'Act' } } });
accepts(
  'accepts the same names elsewhere',
  "import { render } from 'testing'; root.render(); this.render(); ReactDOM[render](); x = { render };",
);
accepts("accepts the file's own object", 'const ReactDOM = { render() {} }; ReactDOM.render();');
reports(
  'goes by the version',
  '«React.createClass»({}); ReactDOM.render(); class A extends React.Component { componentWillMount() {} }',
  ID,
  on('16.8'),
);
reports(
  'reports the old lifecycle methods of components',
  `class A extends React.Component { «componentWillMount»() {} «componentWillUpdate» = () => {}; UNSAFE_componentWillMount() {} }
   createReactClass({ «componentWillReceiveProps»() {}, render() { return <p />; } });`,
  ID,
);
accepts(
  'accepts those names outside a component',
  'class Store { componentWillMount() {} } class A extends React.Component { spy = { componentWillMount() {} }; }',
);
