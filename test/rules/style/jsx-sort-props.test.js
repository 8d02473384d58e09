import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-sort-props');

const ALPHA = 'sortPropsByAlpha';
function sorts(title, before, after, options = {}, id = ALPHA) {
  const output = `<a${after ?? before.replace(/[«»]/g, '')}/>;`;
  reports(title, `<a${before}/>;`, id, { options: [options], output });
}

sorts('sorts between spreads', ' c «a»="1" «b» {...r} z «x:y» ', ' a="1" b c {...r} x:y z ');
accepts('accepts capitals first', '<a B a {...r} A />;');
sorts('ignores case on request', ' B «a» ', ' a B ', { ignoreCase: true });
sorts('compares in a locale', ' ä «z» ', ' z ä ', { locale: 'sv' });
sorts(
  'puts listed props first',
  ' a «id» «name» ',
  ' name id a ',
  { sortFirst: ['name', 'id'] },
  'listSortFirstPropsFirst',
);
sorts('puts reserved props first', ' a «key» ', ' key a ', { reservedFirst: true }, 'listReservedPropsFirst');
accepts('reserves only the listed props', '<a ref a key />;', { options: [{ reservedFirst: ['ref'] }] });
accepts('reserves inner HTML only in the DOM', '<A a dangerouslySetInnerHTML />;', {
  options: [{ reservedFirst: true }],
});
sorts('reports an empty list', ' «a» ', null, { reservedFirst: [] }, 'listIsEmpty');
sorts('reports a list of other props', ' «a» ', null, { reservedFirst: ['id'] }, 'noUnreservedProps');
sorts(
  'puts callbacks last',
  ' «onTap» z y ',
  ' z y onTap ',
  { callbacksLast: true, noSortAlphabetically: true },
  'listCallbacksLast',
);
sorts('puts shorthands first', ' a="" «b» ', ' b a="" ', { shorthandFirst: true }, 'listShorthandFirst');
sorts('puts shorthands last', ' «a» b="" ', ' b="" a ', { shorthandLast: true }, 'listShorthandLast');
sorts('puts long props first', ' a «b»={\n1} ', ' b={\n1} a ', { multiline: 'first' }, 'listMultilineFirst');
sorts('puts long props last', ' «a»={\n1} b ', ' b a={\n1} ', { multiline: 'last' }, 'listMultilineLast');
sorts('parts props that touch', ' c="1"«b» «a» ', ' a b c="1" ');
sorts(
  'moves comments with their props',
  '\n  c // sea\n  // bee\n  «b»\n  «a» /* ay */\n',
  '\n  a /* ay */\n  // bee\n  b\n  c // sea\n',
);
sorts('keeps a line comment off the bracket', '\n  b // bee\n  «a» ', '\n  a\n  b // bee\n');
sorts('keeps CRLF', '\r\n  b // bee\r\n  «a» ', '\r\n  a\r\n  b // bee\r\n');
sorts('leaves the comment of a spread', '\n  b\n  «a»\n  // rest\n  {...r}\n', '\n  a\n  b\n  // rest\n  {...r}\n');
sorts('offers no fix for a comment between props on a line', ' b /* ? */ «a» ', null);
sorts('offers no fix that puts a comment beside the tag', ' b\n  // ay\n  «a» ', null);
sorts('offers no fix that puts a prop behind a comment', ' b // bee\n  «a» c ', null);
sorts('offers no fix that swaps duplicates', ' a="" «a» ', null, { shorthandFirst: true }, 'listShorthandFirst');
sorts('offers no fix that changes values', ' b={n++} «a»={n} ', null);
sorts('moves effects that run later', ' b={() => n++} «a»={n} ', ' a={n} b={() => n++} ');

reports(
  'keeps the first prop apart from the name where only a comment parted them',
  '<p/**/z\n«a» />;',
  'sortPropsByAlpha',
  { output: '<p a\n/**/z />;' },
);
