import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-equals-spacing');

reports('removes spaces by default', '<p id ‸‸=\n{a} />;', ['noSpaceBefore', 'noSpaceAfter'], {
  output: '<p id={a} />;',
});
reports('adds spaces on request', '<p x:id‸‸="a" />;', ['needSpaceBefore', 'needSpaceAfter'], {
  options: ['always'],
  output: '<p x:id = "a" />;',
});
reports('adds none before a string that SWC would misread', '<p id ‸="&lt;" />;', 'needSpaceAfter', {
  options: ['always'],
});
reports('keeps a comment', '<p id /* = */ ‸={a} />;', 'noSpaceBefore');
accepts('takes a comment for no space', '<p id/* a b */={a} />;');
accepts('accepts props without a value', '<p hidden {...rest} />;', { options: ['always'] });
