import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forbid-elements');

const forbid = (...entries) => ({ options: [{ forbid: entries }] });

accepts('forbids nothing by default', '<marquee />;');
reports(
  'reports the name of a tag',
  '<«b»><«Ui.Old» /><B /><constructor /></b>;',
  'forbiddenElement',
  forbid('b', { element: 'Ui.Old' }),
);
reports(
  'reports the type of a call',
  "React.createElement(«'b'»); React.createElement(«ui.Old»); React.createElement(«Old»);",
  'forbiddenElement',
  forbid('b', 'ui.Old', 'Old'),
);
accepts(
  'tells variables from strings',
  "React.createElement(b); React.createElement('Old'); React.createElement();",
  forbid('b', 'Old'),
);
reports('adds the last advice', '<«b» />;', 'forbiddenElement_message', {
  ...forbid('b', { element: 'b', message: 'use <strong>' }),
  messages: ['The configuration forbids `<b>`: use <strong>'],
});
