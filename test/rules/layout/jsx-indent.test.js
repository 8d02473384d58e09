import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-indent');

const ID = 'wrongIndent';
const options = [2];

reports('indents by four spaces by default', '<ul>\n  «<li />»\n  «{rest}»\n «</ul>»;', ID, {
  output: '<ul>\n    <li />\n    {rest}\n</ul>;',
});
reports('indents by tabs', '<>\n  «<li />»\n</>;', ID, {
  options: ['tab'],
  output: '<>\n\t<li />\n</>;',
  messages: ['This line is indented by 0 instead of 1 tab.'],
});
reports('indents each line of text', '<p>««\r\none\r\n  two\r\n\tthree\r\n»»</p>;', ID, {
  options,
  output: '<p>\r\n  one\r\n  two\r\n  three\r\n</p>;',
});
reports('indents from the line of the token before', '  show(\n«<Pin />»);', ID, {
  options,
  output: '  show(\n    <Pin />);',
});
reports('indents the items of a list from its start', '[\n  <Pin />,\n    «<Dot />»,\n];', ID, {
  options,
  output: '[\n  <Pin />,\n  <Dot />,\n];',
});
reports('aligns the branches of a conditional', 'lit ?\n  <Pin /> :\n    «<Dot />»;', ID, {
  options,
  output: 'lit ?\n  <Pin /> :\n  <Dot />;',
});
accepts('indents branches in parentheses', 'lit ? (\n  <Pin />\n) : (\n  <Dot />\n);', { options });
accepts('allows either depth after `&&`', 'a &&\n<Pin />;\nb &&\n  <Dot />;', { options });
reports('requires the deeper one on request', 'a &&\n«<Pin />»;', ID, {
  options: [2, { indentLogicalExpressions: true }],
  output: 'a &&\n  <Pin />;',
});
accepts('ignores the end of a prop by default', '<Pin\n  at={[\n]}\n/>;', { options });
reports('aligns the end of a prop on request', '<Pin\n  at={[\n«]»}\n/>;', ID, {
  options: [2, { checkAttributes: true }],
  output: '<Pin\n  at={[\n  ]}\n/>;',
});
accepts('leaves a template that ends a prop', '<Pin\n  at={`\n`}\n/>;', { options: [2, { checkAttributes: true }] });
reports('aligns the end of a `return`', 'function Top() {\n  «return (\n    <Pin />\n    );»\n}', ID, {
  options,
  output: 'function Top() {\n  return (\n    <Pin />\n  );\n}',
});
accepts('leaves a string on the last line of a `return`', 'function Top() {\n  return <Pin at="a\nb" />;\n}', {
  options,
});
reports('has no fix inside a comment', '[/* a\n*/ «<Pin />»];', ID, { options });
accepts('takes an entity for content', '<p>\n  &nbsp;<Pin />\n</p>;', { options });
accepts('ignores what does not start a line', '<p> <Pin /> {a} </p>;');
