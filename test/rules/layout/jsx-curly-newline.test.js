import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-curly-newline');

reports('follows an opening brace without a break', '<p>{sum\n«}»</p>;', 'unexpectedBefore', {
  output: '<p>{sum}</p>;',
});
reports('follows an opening brace with a break', '<p id={\nsum«}» />;', 'expectedBefore', {
  output: '<p id={\nsum\n} />;',
});
reports('forbids both breaks', '<p>«{»\n  (sum)\n«}»</p>;', ['unexpectedAfter', 'unexpectedBefore'], {
  options: ['never'],
  output: '<p>{(sum)}</p>;',
});
reports(
  'goes by the lines of the expression',
  '<p>«{»a +\nb«}»«{»\nc}</p>;',
  ['expectedAfter', 'expectedBefore', 'unexpectedAfter'],
  { options: [{ multiline: 'require', singleline: 'forbid' }], output: '<p>{\na +\nb\n}{c}</p>;' },
);
reports('joins no lines across a comment', '<p>{sum // net\n«}»</p>;', 'unexpectedBefore');
accepts('accepts a comment that spans lines', '<p>{/* one\ntwo */}</p>;');
accepts('takes `//` in a string for no comment', '<p>{\n"http://x"\n}</p>;');
