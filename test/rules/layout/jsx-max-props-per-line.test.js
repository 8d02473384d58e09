import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-max-props-per-line');

const ID = 'newLine';

reports('allows one prop by default', '<Pin a «{...b}» c />;', ID, {
  output: '<Pin a\n{...b}\nc />;',
  messages: ['`{...b}` is over the limit of 1 per line.'],
});
reports('fills lines up to the maximum', '<Pin a  b «c» d e />;', ID, {
  options: [{ maximum: 2 }],
  output: '<Pin a b\nc d\ne />;',
});
reports('counts a prop on the line where the last one ends', '<Pin a={[\n]} «b» />;', ID, {
  output: '<Pin a={[\n]}\nb />;',
});
reports('can spare tags on one line', '<Pin a b><Dot\n  a «b» /></Pin>;', ID, {
  options: [{ when: 'multiline' }],
  output: '<Pin a b><Dot\n  a\nb /></Pin>;',
});
accepts('has a limit for each kind of tag', '<Pin a b><Dot\n  a b c /></Pin>;', {
  options: [{ maximum: { single: 2, multi: 3 } }],
});
accepts('has no limit for a kind that is left out', '<Pin a b c />;', { options: [{ maximum: { multi: 1 } }] });
reports('keeps comments', '<Pin a /* x */ b /* y */ «c» />;', ID, {
  options: [{ maximum: 2 }],
  output: '<Pin a /* x */ b /* y */\nc />;',
});
