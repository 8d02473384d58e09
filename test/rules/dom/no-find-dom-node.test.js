import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-find-dom-node');

reports('reports a bare call', '«findDOMNode»(this).focus();', 'noFindDOMNode');
reports('reports a call on any object', '«Dom.findDOMNode»(list);', 'noFindDOMNode');
reports(
  'reports a call under another name',
  "const { findDOMNode: find } = require('react-dom'); «find»(list);",
  'noFindDOMNode',
);
accepts('accepts the name where it is not called', 'const locate = kit.findDOMNode;');
