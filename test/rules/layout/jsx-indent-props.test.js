import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-indent-props');

const ID = 'wrongIndent';

reports('indents by four spaces by default', '<Pin\n  «lit» big\n«{...rest}»\n/>;', ID, {
  output: '<Pin\n    lit big\n    {...rest}\n/>;',
});
reports('indents by tabs', '\t<Pin\n  «lit» />;', ID, { options: ['tab'], output: '\t<Pin\n\t\tlit />;' });
reports('aligns with the first prop', '<Pin lit\n  «big» />;', ID, {
  options: [{ indentMode: 'first' }],
  output: '<Pin lit\n     big />;',
});
reports('adds a level after `?`', 'a\n  ? <Pin\n    «lit» />\n  : null;', ID, {
  options: [2],
  output: 'a\n  ? <Pin\n      lit />\n  : null;',
});
accepts('adds none on request', 'a\n  ? <Pin\n    lit />\n  : null;', {
  options: [{ indentMode: 2, ignoreTernaryOperator: true }],
});
accepts('is not misled by a conditional in a prop', '<Pin\n  at={a\n    ? 1\n    : 2} lit\n  big />;', {
  options: [2],
});
reports('moves only the first line of a prop', '<Pin\n«at={`\na`}» />;', ID, {
  options: [2],
  output: '<Pin\n  at={`\na`} />;',
});
reports('looks past a line comment', '<Pin // on\n«lit» />;', ID, { options: [2], output: '<Pin // on\n  lit />;' });
