import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-one-expression-per-line');

const ID = 'moveToNewLine';

reports('moves a lone child off its tags', '<b>«Hi»</b>;', ID, { output: '<b>\nHi\n</b>;' });
reports('parts siblings', '<>\n<a />«{b}»\n</>;', ID, { output: '<>\n<a />\n{b}\n</>;' });
reports('keeps the spaces round text', '<b>« Hi »</b>;', ID, { output: "<b>\n{' '}\nHi\n{' '}\n</b>;" });
reports('keeps the spaces round an element', '<b> «<i />»  </b>;', ID, {
  output: "<b> \n{' '}\n<i />\n{'  '}\n  </b>;",
});
reports('keeps the spaces round text between siblings', '<p>\n{a}« of »«{b}»\n</p>;', ID, {
  output: "<p>\n{a}\n{' '}\nof \n{' '}\n{b}\n</p>;",
});
reports('keeps entities as they are', '<b>«&nbsp;Hi»</b>;', ID, { output: '<b>\n&nbsp;Hi\n</b>;' });
reports('has no fix that would trim a tab', '<p>\n<a />\t«<b />»\n</p>;', ID);
reports('has no fix that would trim a no-break space', '<b>«\u00a0Hi»</b>;', ID);
reports('does not split the text of a `textarea`', '<textarea>« Hi»</textarea>;', ID);
reports('`literal` allows text alone', '<b>Hi</b>;\n<b>«{a}»</b>;', ID, {
  options: [{ allow: 'literal' }],
  output: '<b>Hi</b>;\n<b>\n{a}\n</b>;',
});
accepts('`single-child` allows any one child', '<b><i /></b>;', { options: [{ allow: 'single-child' }] });
reports('`single-child` needs the whole element on one line', '<b\n>«<i />»</b>;', ID, {
  options: [{ allow: 'single-child' }],
  output: '<b\n>\n<i />\n</b>;',
});
accepts('`non-jsx` allows text and expressions', '<b>{a} of {b}</b>;', { options: [{ allow: 'non-jsx' }] });
accepts('accepts white space alone', '<b> </b>;');
