import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-curly-spacing');

const NO_SPACE = ['noSpaceAfter', 'noSpaceBefore'];
const NEEDED = ['spaceNeededAfter', 'spaceNeededBefore'];
const NO_NEWLINE = ['noNewlineAfter', 'noNewlineBefore'];

reports('checks props and not children by default', '<p id=‸{ a ‸}>{ b }</p>;', NO_SPACE, {
  output: '<p id={a}>{ b }</p>;',
});
reports('checks spread props', '<p ‸{...a‸} />;', NEEDED, { options: ['always'], output: '<p { ...a } />;' });
reports('checks children alone on request', '<p id={ a }>‸{ b ‸}</p>;', NO_SPACE, {
  options: [{ attributes: false, children: true }],
  output: '<p id={ a }>{b}</p>;',
});
reports('lets children have their own style', '<p id={a}>‸{b‸}</p>;', NEEDED, {
  options: [{ when: 'never', children: { when: 'always' } }],
  output: '<p id={a}>{ b }</p>;',
});
reports('treats object literals apart', '<p id={ a } style=‸{ { b } ‸} />;', NO_SPACE, {
  options: ['always', { spacing: { objectLiterals: 'never' } }],
  output: '<p id={ a } style={{ b }} />;',
});
accepts('allows line breaks by default', '<p id={\n  a\n} />;');
reports('joins lines without spaces', '<p id=‸{\n  a\n‸} />;', NO_NEWLINE, {
  options: ['never', { allowMultiline: false }],
  output: '<p id={a} />;',
});
reports('joins lines with spaces', '<p id=‸{\n  a\n‸} />;', NO_NEWLINE, {
  options: [{ when: 'always', allowMultiline: false }],
  output: '<p id={ a } />;',
});
reports('measures to the nearest comment', '<p id=‸{ /* x */ a /* y */ /* z */ ‸} />;', NO_SPACE, {
  output: '<p id={/* x */ a /* y */ /* z */} />;',
});
reports('does not pull the brace into a comment', '<p id={a // x \n‸} />;', 'noNewlineBefore', {
  options: [{ allowMultiline: false }],
});
