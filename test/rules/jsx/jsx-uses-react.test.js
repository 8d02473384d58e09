import { ruleTests } from '../../support/rule-tests.js';

const { accepts } = ruleTests('react/jsx-uses-react');

accepts('reports nothing, with or without JSX', "import React from 'react'; import Unused from 'unused'; <hr />;");
