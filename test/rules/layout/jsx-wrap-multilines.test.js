import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-wrap-multilines');

const JSX = '<p>\n</p>';

const POSITIONS = {
  declaration: (jsx) => `let a = ${jsx};`,
  assignment: (jsx) => `a = ${jsx};`,
  return: (jsx) => `function f() { return ${jsx}; }`,
  arrow: (jsx) => `() => ${jsx};`,
  condition: (jsx) => `f(a ? b : ${jsx});`,
  logical: (jsx) => `a && ${jsx};`,
  prop: (jsx) => `<Tip text={${jsx}} />;`,
};

for (const [name, at] of Object.entries(POSITIONS)) {
  const given = (style, output) => ({ options: [{ [name]: style }], output: output && at(output) });
  reports(`${name}: adds parentheses`, at(`«${JSX}»`), 'missingParens', given(true, `(${JSX})`));
  reports(`${name}: adds them on new lines`, at(`«${JSX}»`), 'missingParens', given('parens-new-line', `(\n${JSX}\n)`));
  reports(
    `${name}: moves JSX off them`,
    at(`(«${JSX}»)`),
    'parensOnNewLines',
    given('parens-new-line', `(\n${JSX}\n)`),
  );
  reports(`${name}: removes them`, at(`(\n«${JSX}»\n)`), 'extraParens', given('never', JSX));
  accepts(`${name}: can be ignored`, at(JSX), given('ignore'));
}

const newLine = [{ declaration: 'parens-new-line' }];

accepts(
  'ignores conditions, logical operands and props by default',
  `f(a ? ${JSX} : b && ${JSX}, <Tip text={${JSX}} />);`,
);
accepts('accepts JSX on one line', 'let a = <p />;');
reports('checks the branches of a declared value', 'let a = b ? «<>\n</>» : null;', 'missingParens', {
  output: 'let a = b ? (<>\n</>) : null;',
});
reports('opens on the line of the operator', 'let a =\n  «<p>\n  </p>» ;', 'missingParens', {
  options: newLine,
  output: 'let a = (\n  <p>\n  </p>\n);',
});
reports('keeps tabs', 'let a =\n\t«<p>\n\t</p>»;', 'missingParens', {
  options: newLine,
  output: 'let a = (\n\t<p>\n\t</p>\n);',
});
reports('keeps parentheses that hold a comment', 'function f() { return ( // x\n«<p />»); }', 'extraParens', {
  options: [{ return: 'never' }],
});
