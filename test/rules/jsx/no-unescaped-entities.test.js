import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unescaped-entities');

const ALTS = 'unescapedEntityAlts';

reports('reports a quote and suggests each entity', "<p>\r\n  It‸'s</p>;", ALTS, {
  suggestions: ['&apos;', '&lsquo;', '&#39;', '&rsquo;'].map((entity) => `<p>\r\n  It${entity}s</p>;`),
});
reports('reports what a mistyped tag leaves behind', '<>‸> {a}‸}</>;', ALTS, {
  suggestions: ['<>&gt; {a}}</>;', '<>> {a}&#125;</>;'],
});
accepts('accepts entities, strings and attributes', `<p title="it's">&gt; {'"'}</p>;`);
reports('forbid replaces the defaults', "<p>it's a ‸* b ‸🎉</p>;", 'unescapedEntity', {
  options: [{ forbid: ['*', { char: '🎉' }] }],
});
reports('leaves the characters of an entity alone', '<p>a &amp; b ‸& c &#38;</p>;', ALTS, {
  options: [{ forbid: [';', { char: '&', alternatives: ['&amp;'] }] }],
  suggestions: ['<p>a &amp; b &amp; c &#38;</p>;'],
});
accepts('an empty list forbids nothing', "<p>it's</p>;", { options: [{ forbid: [] }] });
