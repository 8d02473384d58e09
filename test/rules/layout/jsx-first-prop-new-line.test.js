import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-first-prop-new-line');

reports('moves the first of several props in a tag that spans lines', '<Pin «lit»\n  big />;', 'propOnNewLine', {
  output: '<Pin\nlit\n  big />;',
});
accepts('accepts one prop, or one line, by default', '<Pin at={[\n]}><Dot lit big /></Pin>;');
reports('`multiline` takes in a single prop', '<Pin «at={[\n]}» />;', 'propOnNewLine', {
  options: ['multiline'],
  output: '<Pin\nat={[\n]} />;',
});
reports(
  '`multiprop` goes by the number of props',
  '<Pin «lit» big><Dot\n  «lit» /></Pin>;',
  ['propOnNewLine', 'propOnSameLine'],
  { options: ['multiprop'], output: '<Pin\nlit big><Dot lit /></Pin>;' },
);
reports('`always` moves a prop below a comment', '<Pin /* on */ «lit» />;', 'propOnNewLine', {
  options: ['always'],
  output: '<Pin /* on */\nlit />;',
});
reports('`never` keeps type arguments', '<Pin<T>\n  «lit» />;', 'propOnSameLine', {
  options: ['never'],
  filename: 'case.tsx',
  output: '<Pin<T> lit />;',
});
reports('`never` has no fix across a comment', '<Pin // on\n  «lit» />;', 'propOnSameLine', { options: ['never'] });
