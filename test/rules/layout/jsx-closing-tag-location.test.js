import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-closing-tag-location');

reports('moves a closing tag to its own line', '<b>\n  Hi«</b>»;', 'onOwnLine', { output: '<b>\n  Hi\n</b>;' });
reports('aligns it with the opening tag', 'x = <>\n  Hi\n«</>»;', 'matchIndent', { output: 'x = <>\n  Hi\n    </>;' });
for (const given of ['line-aligned', { location: 'line-aligned' }]) {
  reports(
    `aligns it with the line, given ${JSON.stringify(given)}`,
    ' x = <b>\n  Hi\n     «</b>»;',
    'alignWithOpening',
    { options: [given], output: ' x = <b>\n  Hi\n </b>;' },
  );
}
reports('keeps rendered spaces', '<b>\n  <i />  «</b>»;', 'onOwnLine', { output: "<b>\n  <i />  \n{'  '}\n</b>;" });
reports('takes an entity for content, not for indentation', '<b>\n&nbsp;«</b>»;', 'onOwnLine', {
  output: '<b>\n&nbsp;\n</b>;',
});
reports('has no fix that would trim a no-break space', '<b>\n  Hi\u00a0«</b>»;', 'onOwnLine');
accepts('accepts an element on one line', 'x = <b>Hi</b>;');
