import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-child-element-spacing');

reports('reports text on the line after an inline element', '<p><b>New</b>‸\n  today</p>;', 'spacingAfterPrev');
reports('reports text on the line before an inline element', '<>See\r\n  ‸<a>more</a></>;', 'spacingBeforeNext');
reports('reports text between two of them once', '<p><b />‸\n  and\n  <i /></p>;', 'spacingAfterPrev');
accepts('accepts an explicit space or a comment', "<p>See{' '}\n  <a />{/* none */}\n  !</p>;");
accepts('accepts block elements, components and `br`', '<p>a\n<div />b\n<Link />c\n<br />\nd</p>;');
accepts('accepts elements with no text between them', '<p><b />\n  <i /></p>;');
accepts('accepts text on the line of the element', '<p>\n  See <a /> now\n</p>;');
