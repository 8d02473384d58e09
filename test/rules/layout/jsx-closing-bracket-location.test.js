import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-closing-bracket-location');

const ID = 'bracketLocation';
const TAG = '  x = <Pin\n    lit';

reports('aligns with the tag by default', `${TAG} ‸/>;`, ID, { output: `${TAG}\n      />;` });
reports('aligns with the line', `${TAG} ‸/>;`, ID, { options: ['line-aligned'], output: `${TAG}\n  />;` });
reports('aligns with the last prop', `${TAG}\n‸/>;`, ID, {
  options: [{ location: 'props-aligned' }],
  output: `${TAG}\n    />;`,
});
reports('follows the last prop', `${TAG}\n‸></Pin>;`, ID, { options: ['after-props'], output: `${TAG}></Pin>;` });
reports('tells the two kinds of tag apart', '<Pin\n  lit ‸><Dot\n  lit /></Pin>;', ID, {
  options: [{ selfClosing: false }],
  output: '<Pin\n  lit\n><Dot\n  lit /></Pin>;',
});
accepts('leaves `>` alone on request', '<Pin\n  lit ></Pin>;', { options: [{ nonEmpty: false }] });
reports('keeps the bracket on the line of a name', '<Pin\n‸/ >;', ID, { output: '<Pin />;' });
reports('keeps the bracket on the line of props that fit there', '<Pin lit\n‸/>;', ID, { output: '<Pin lit/>;' });
reports('tells tabs from spaces', '\t<Pin\n\t\tlit\n ‸/>;', ID, { output: '\t<Pin\n\t\tlit\n\t/>;' });
reports('breaks the line as the file does', '<Pin\r\n  lit ‸/>;', ID, { output: '<Pin\r\n  lit\r\n/>;' });
reports('moves the bracket below a comment', '<Pin\n  lit /* on */ ‸/>;', ID, { output: '<Pin\n  lit /* on */\n/>;' });
reports('does not pull the bracket into a comment', '<Pin lit //\n‸/>;', ID);
accepts('accepts a tag on one line', '<Pin lit   />;');
