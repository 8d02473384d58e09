import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-props-no-multi-spaces');

reports('leaves one space before each prop', '<Kit.Pin  «a»\t«b=""»«{...c}» />;', 'onlyOneSpace', {
  output: '<Kit.Pin a b="" {...c} />;',
});
reports('measures from type arguments', '<Pin<T>  «a» />;', 'onlyOneSpace', {
  filename: 'case.tsx',
  output: '<Pin<T> a />;',
});
reports('keeps a comment between props', '<Pin a  /* x */  «b» />;', 'onlyOneSpace', {
  output: '<Pin a /* x */ b />;',
});
reports('removes blank lines round comments', '<Pin\r\n\ta\r\n\r\n\t// x\r\n\r\n\t«b» />;', 'noLineGap', {
  output: '<Pin\r\n\ta\r\n\t// x\r\n\tb />;',
});
accepts('accepts blank lines inside a comment or a value', '<Pin\n  a="  "\n  /*\n\n  */\n  b={[\n\n]} />;');
