import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-invalid-html-attribute');

const call = (tag, props) => `React.createElement('${tag}', { ${props} });`;

reports('reports an unknown type', '<a rel=«"next nxt"» />;', 'neverValid', { suggestions: ['<a rel="next " />;'] });
reports('reports the type of another tag', '<a rel={«`icon`»} />;', 'notValidFor', {
  suggestions: ['<a rel={``} />;'],
});
reports('suggests nothing in a string with escapes', '<a rel=«"&#110;ext nxt"» />;', 'neverValid');
reports('reports stray spaces', '<a rel=««" next\tprev"»» />;', 'spaceDelimited', {
  suggestions: ['<a rel="next\tprev" />;', '<a rel=" next prev" />;'],
});
reports(
  'reports shortcut without icon',
  '<p><link rel=«"shortcut"» /><link rel=«"shortcut next"» /><link rel="shortcut icon" /></p>;',
  ['notAlone', 'notPaired'],
);
reports('reports a tag that has no rel', '<p «rel»="next" />;', 'onlyMeaningfulFor', { suggestions: ['<p  />;'] });
reports('reports a bare rel', '<a «rel» />;', 'emptyIsMeaningless', { suggestions: ['<a  />;'] });
reports('reports an empty rel', '<a rel={«" "»} />;', 'noEmpty', { suggestions: ['<a  />;'] });
reports('reports a number', '<a rel={«4»} />;', 'onlyStrings', { suggestions: ['<a  />;'] });
reports('reports an object', '<a rel=«{{ next }}» />;', 'onlyStrings', { suggestions: ['<a  />;'] });
accepts(
  'accepts current types, computed values and components',
  '<a rel="me UGC"><link rel={a} /><A rel="x" /><x-a rel="x" /></a>;',
);
accepts('checks nothing with an empty list', '<a rel="nxt" />;', { options: [[]] });

accepts('accepts several types in createElement', call('a', "rel: 'noopener noreferrer'"));
reports('reports the items of an array', call('a', "rel: ['next', , «2»]"), 'neverValid');
reports('reports a method', call('a', '«rel() {}»'), 'noMethod');
reports('reports a call for a tag that has no rel', call('p', "«rel»: 'next'"), 'onlyMeaningfulFor');
