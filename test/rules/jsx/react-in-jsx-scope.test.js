import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/react-in-jsx-scope');

const ID = 'notInScope';

reports('reports each opening tag', '«<>»«<p>»hi</p></>;', ID);
reports('does not take a named import or a mention for React', "import { memo } from 'react'; React.x; «<hr />»;", ID);
accepts('accepts an import', "import * as React from 'react'; () => <hr />;");
reports('goes by scope', 'function f(React) { return <hr />; } «<br />»;', ID);
accepts('accepts a global', '<hr />;', { globals: { React: 'readonly' } });
reports('wants the pragma of the settings', "import React from 'react'; «<hr />»;", ID, {
  settings: { react: { pragma: 'h' } },
  messages: ['The classic JSX runtime needs `h` in scope, and it is not imported here.'],
});
accepts('heeds a pragma comment', "/** @jsx dom.make */ import dom from 'dom'; <hr />;");
accepts('accepts a file with an import source', '/** @jsxImportSource preact */ <hr />;');
reports(
  'reports where the file asks for the classic runtime',
  '/* @jsxRuntime classic */ /* @jsxImportSource x */ «<hr />»;',
  ID,
);
