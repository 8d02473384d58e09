import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/self-closing-comp');

const ID = 'notSelfClosing';

reports('closes an empty component', '«<Kit.Pin lit>»</Kit.Pin>;', ID, { output: '<Kit.Pin lit />;' });
reports('takes line breaks for no children', '«<div>»\r\n\t</div>;', ID, { output: '<div />;' });
reports('can leave components alone', '<Pin></Pin>;«<b>»</b>;', ID, {
  options: [{ component: false }],
  output: '<Pin></Pin>;<b />;',
});
reports('can leave DOM elements alone', '«<Pin>»</Pin>;<b></b>;', ID, {
  options: [{ html: false }],
  output: '<Pin />;<b></b>;',
});
reports('keeps a comment in the closing tag', '«<b>»</b /**/>;', ID);
accepts('accepts white space that is rendered', '<b> </b>;<b>\n\u00a0\n</b>;<b>\n&#32;\n</b>;');
accepts('accepts a comment as a child', '<b>{/* soon */}</b>;');
