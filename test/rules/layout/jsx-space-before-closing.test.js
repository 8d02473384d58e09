import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-space-before-closing');

reports('requires a space by default', '<Pin lit‸/>;', 'needSpaceBeforeClose', { output: '<Pin lit />;' });
reports('forbids it on request', '<Pin  ‸/>;', 'noSpaceBeforeClose', { options: ['never'], output: '<Pin/>;' });
reports('keeps a comment', '<Pin /* on */ ‸/>;', 'noSpaceBeforeClose', { options: ['never'] });
accepts('accepts a line break, and other brackets', '<Pin ><Dot\n/></Pin>;', { options: ['never'] });
