import { ruleTests } from '../../support/rule-tests.js';

const { accepts } = ruleTests('react/jsx-uses-vars');

accepts('reports nothing, for used and unused names', "import Used, { Unused } from 'kit'; <Used><Unknown /></Used>;");
