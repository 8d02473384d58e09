import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/void-dom-elements-no-children');

const ID = 'noChildrenInVoidEl';

reports('reports children, a space too', '«<input>a</input>»; «<br> </br>»;', ID);
reports('reports the props, once', '«<hr children="a">b</hr>»; «<img dangerouslySetInnerHTML={a} />»;', ID);
reports(
  'reports createElement',
  "«React.createElement('br', null, 'a')»; «React.createElement('br', { children })»;",
  ID,
);
reports('follows a known spread', 'const p = { children }; «<img {...p} />»; <img {...p} children={undefined} />;', ID);
accepts('accepts what React does not receive', "<img>\n  {/* logo */}\n</img>; React.createElement('br', {}, null);");
accepts('accepts other elements', '<p><Input>a</Input><constructor>a</constructor></p>;');
