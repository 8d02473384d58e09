import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-danger-with-children');

const ID = 'dangerWithChildren';

reports(
  'reports text, and a space',
  '«<p dangerouslySetInnerHTML={html}>a</p>»; «<P dangerouslySetInnerHTML={html}> </P>»;',
  ID,
);
reports('reports a child on its own line', '«<p dangerouslySetInnerHTML={html}>\n  {text}\n</p>»;', ID);
reports('reports the children prop', '«<p children={text} dangerouslySetInnerHTML={html} />»;', ID);
reports(
  'follows spreads of constants',
  'const raw = { dangerouslySetInnerHTML: html }; const all = { id, ...raw }; «<p {...all}>a</p>»; «React.createElement("p", all, "a")»;',
  ID,
);
accepts('ends on a cycle of spreads', 'const a = { ...b, dangerouslySetInnerHTML: x }, b = { ...a }; <p {...b} />;');
accepts(
  'does not follow a rest or a reassigned variable',
  'let a = { dangerouslySetInnerHTML: x }; a = {}; const { ...b } = a; <p {...a} {...b}>a</p>;',
);
accepts('accepts line breaks and comments', '<p dangerouslySetInnerHTML={html}>\n  {/* sanitised */}\n</p>;');
accepts('accepts null children', 'React.createElement("p", { dangerouslySetInnerHTML: html }, null);');
accepts(
  'accepts a prop that is cleared',
  'const a = { dangerouslySetInnerHTML: x }; <p {...a} dangerouslySetInnerHTML={undefined}>a</p>;',
);
accepts('accepts two conditional values', '<p dangerouslySetInnerHTML={raw ? html : null}>{raw ? null : text}</p>;');
reports('reports one conditional value', '«<p dangerouslySetInnerHTML={html}>{busy ? "…" : null}</p>»;', ID);
