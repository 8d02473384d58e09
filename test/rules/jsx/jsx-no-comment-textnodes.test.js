import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-comment-textnodes');

const ID = 'putCommentInBraces';

reports('reports a line comment', '<nav>«\n  // links\n»</nav>;', ID);
reports('reports a block comment on a later line', '<>«Menu\r\n\t/* links */»</>;', ID);
reports('reports a comment straight after a value', '<p>{a}«// first»<br />{b}«/*second*/»</p>;', ID);
reports('reports a comment on the line after a path', '<p>{dir}«/*.js\n// sources»</p>;', ID);
accepts('accepts comments in braces, and strings', `<p title="// no">{/* yes */}{'// text'}</p>;`);
accepts('accepts slashes inside a line', '<p>See https://example.org and a/*b</p>;');
accepts('accepts escaped slashes', '<p>&#47;&#47; text</p>;');
accepts('accepts the rest of a URL or path', '<p>{scheme}//{host} {scheme}//example.org {dir}/*.js</p>;');
accepts('accepts code samples', '<div><code>// off</code><pre>/* on */</pre></div>;');
