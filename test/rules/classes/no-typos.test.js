import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-typos');

const component = (members) => `class Box extends React.Component { ${members} }`;

const typed = (entries, from = "import T from 'prop-types';") =>
  `${from} const Tag = () => <b />; Tag.propTypes = { ${entries} };`;

reports(
  'reports static properties',
  `${component('static «PropTypes» = {}; defaultprops = 1;')} Box.«defaultprops» = {}; other.proptypes = {};`,
  'typoStaticClassProp',
);
reports('reports createReactClass', 'createReactClass({ «proptypes»: {}, «Render() {}» });', [
  'typoPropDeclaration',
  'typoLifecycleMethod',
]);
reports(
  'reports methods',
  component('«componentdidMount() {}» «componentWillunmount = () => {};» 1() {}'),
  'typoLifecycleMethod',
);
reports(
  'reports a missing static',
  component('«getDerivedStateFromError() {}» static getDerivedStateFromProps() {}'),
  'staticLifecycleMethod',
);
reports(
  'reports validators at any depth',
  typed('a: T.«boolean», b: T.shape({ c: T.oneOfType([T.«int»]) }), d: T.«arrayof»(T.any)'),
  'typoPropType',
);
reports('reports qualifiers', typed('a: T.bool.«required», b: T.oneOf([]).«isrequired»'), 'typoPropTypeChain');
reports(
  "reports React's own PropTypes",
  typed('a: React.PropTypes.«Bool»', "import React from 'react';"),
  'typoPropType',
);
reports('reports bare imports', "«import 'react';» «import 'prop-types';» import 'other';", [
  'noReactBinding',
  'noPropTypesBinding',
]);
accepts(
  'accepts right names and other validators',
  typed('a: T.exact({ b: T.func.isRequired }).isRequired, c: range(1).orNull, ...d'),
);
accepts('accepts another package', typed('a: T.boolean', "import T from 'my-types';"));
