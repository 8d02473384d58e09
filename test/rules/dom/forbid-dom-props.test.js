import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forbid-dom-props');

const forbid = (...entries) => ({ options: [{ forbid: entries }] });

accepts('forbids nothing by default', '<p id="a" style={b} />;');
reports(
  'reports on DOM elements alone',
  '<p «id» «xml:lang="a"»><Card id /><ui.p id /><fbt:param id /></p>;',
  'propIsForbidden',
  forbid('id', 'xml:lang'),
);
reports(
  'disallowedFor picks tags',
  '<form «accept="a"»><input accept="a" /></form>;',
  'propIsForbidden',
  forbid({ propName: 'accept', disallowedFor: ['form'] }),
);
reports(
  'disallowedValues picks values',
  `<p><input «type="number"» /><input «type={a ? 'text' : 'number'}» /><input type="text" /><input type={a} /><input type /></p>;`,
  'propIsForbiddenWithValue',
  forbid({ propName: 'type', disallowedValues: ['number'] }),
);
accepts(
  'an empty list forbids nothing',
  '<p id="a" dir="b" />;',
  forbid({ propName: 'id', disallowedValues: [] }, { propName: 'dir', disallowedFor: [] }),
);
reports(
  "shows the user's message, with no id",
  '<p «dir="rtl"» />;',
  'No dir=rtl',
  forbid({ propName: 'dir', disallowedValues: ['rtl'], message: 'No {{prop}}={{propValue}}' }),
);
