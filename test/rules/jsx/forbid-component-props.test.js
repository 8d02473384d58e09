import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forbid-component-props');

const ID = 'propIsForbidden';
const forbid = (...entries) => ({ options: [{ forbid: entries }] });

reports('reports className and style', '<Card «className="a"» id="b"><this.Row «style={c}» /></Card>;', ID);
accepts('leaves DOM elements alone', '<p style={a}><motion.p style={a} /><svg:g style={a} /></p>;');
reports(
  'forbid replaces the defaults',
  '<Card «constructor» «xml:lang="a"» style={b} toString />;',
  ID,
  forbid('constructor', 'xml:lang'),
);
reports(
  'allowedFor and its patterns exempt components',
  '<><A.B.C id /><IconHome id /><Card «id» /></>;',
  ID,
  forbid({ propName: 'id', allowedFor: ['A.B.C'], allowedForPatterns: ['Icon*'] }),
);
reports(
  'disallowedFor and its patterns pick components',
  '<><Card «id» /><IconHome «id» /><Row id /></>;',
  ID,
  forbid({ propName: 'id', disallowedFor: ['Card'], disallowedForPatterns: ['Icon*'] }),
);
reports(
  'an exact name comes before a pattern',
  '<Card «data-a» data-b />;',
  ID,
  forbid({ propNamePattern: 'data-*' }, { propName: 'data-b', allowedFor: ['Card'] }),
);
reports(
  "shows the user's message, with no id",
  '<Card «id» />;',
  'No id on cards',
  forbid({ propName: 'id', message: 'No {{ prop }} on cards' }),
);
