import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-curly-brace-presence');

const NEEDLESS = 'unnecessaryCurly';
const MISSING = 'missingCurly';
const options = ['always'];

reports('unwraps strings and templates', "<p id=«{'a'}» to=«{`b`}»>«{'c'}»</p>;", NEEDLESS, {
  output: '<p id="a" to="b">c</p>;',
});
reports('unwraps an element among children', '<p>«{(<b />)}»</p>;', NEEDLESS, { output: '<p><b /></p>;' });
reports('picks the quotes that the value allows', `<p id=«{'27" {x}'}» to=«{"it's"}» />;`, NEEDLESS, {
  output: `<p id='27" {x}' to="it's" />;`,
});
reports('unwraps only one of two that would join', "<p>\n«{'note'}»\n«{'book'}»\n</p>;", NEEDLESS, {
  output: "<p>\nnote\n{'book'}\n</p>;",
});
reports('leaves braces that hold spaces', "<p>\n<b />\n{' versus '}\n<i>«{'guests'}»</i></p>;", NEEDLESS, {
  output: "<p>\n<b />\n{' versus '}\n<i>guests</i></p>;",
});
reports('does not remove an empty child', "<Box id=«{''}»>«{''}»</Box>;", NEEDLESS, {
  output: `<Box id="">{''}</Box>;`,
});

for (const [what, value] of Object.entries({
  'an escape': String.raw`'\u00a0'`,
  'a backslash in a template': '`\\\\d+`',
  'an entity': "'&copy;'",
  'a tab': "'a\tb'",
  'a line break': '`a\nb`',
  'a space alone': "' '",
  'a substitution': '`a${b}`',
  'a comment': "/* why */ 'a'",
  'a number': '1',
})) {
  accepts(`accepts braces round ${what}`, `<p id={${value}}>{${value}}</p>;`);
}
accepts('accepts braces round what JSX text cannot hold', "<p>{'a > b'}<b />{'.a { top: 0 }'}</p>;");
accepts('accepts braces that keep an entity from forming', "<p>&{'amp;'}</p>;");
accepts('accepts braces next to other braces', "<p>{a}{'b'}</p>;");
accepts('can ignore props', "<p id={'a'} to='b' />;", { options: [{ props: 'ignore' }] });
accepts('can ignore all', "<p>{'a'}b</p>;", { options: ['ignore'] });

reports('wraps props and text', '<p id=«"a"»>«b »<i /> <i /></p>;', MISSING, {
  options,
  output: '<p id={"a"}>{"b "}<i /> <i /></p>;',
});
reports('escapes quotes and backslashes', String.raw`<p id=«'\d"'»>«\n"»</p>;`, MISSING, {
  options,
  output: String.raw`<p id={"\\d\""}>{"\\n\""}</p>;`,
});
reports('decodes entities', '<p id=«"&quot;"»>«a&lt;b&shy;»</p>;', MISSING, {
  options,
  output: String.raw`<p id={"\""}>{"a<b\u00ad"}</p>;`,
});
reports('joins lines with one space', '<q>«\r\n  slow and\r\n  steady\r\n»</q>;', MISSING, {
  options,
  output: '<q>\r\n  {"slow and steady"}\r\n</q>;',
});
reports('leaves the entities of text on its own line', '<q>«\n  a&nbsp;b\n»</q>;', MISSING, {
  options,
  output: '<q>\n  {"a"}&nbsp;{"b"}\n</q>;',
});
reports('has no fix where compilers disagree', '<p id=«"a\n  b"»>«a\tb»</p>;', MISSING, { options });
accepts('accepts entities alone', '<p>&nbsp; &copy;\n</p>;', { options });

accepts('ignores elements as props by default', '<Tip a=<b /> c={<b />} />;', { options });
reports('wraps an element as a prop', '<Tip a=«<b />» />;', MISSING, {
  options: [{ propElementValues: 'always' }],
  output: '<Tip a={<b />} />;',
});
reports('unwraps an element as a prop', '<Tip a=«{<b />}» c={/* x */ <b />} />;', NEEDLESS, {
  options: [{ propElementValues: 'never' }],
  output: '<Tip a=<b /> c={/* x */ <b />} />;',
});
