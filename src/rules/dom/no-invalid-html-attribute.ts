import type { Prop } from '../../analysis/jsx/elements.js';
import { isUndefined, staticString, unwrap } from '../../analysis/code/expressions.js';
import type { Node } from '../../syntax/nodes.js';
import { remove, replaceBetween, type Edit } from '../edit.js';
import { onElements } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule, type Remedies, type RuleFile } from '../rule.js';
import { HTML_TAGS } from './dom-tags.js';
import { LINK_TYPES, TAGS_WITH_REL } from './html-keywords.js';

const suggest = (messageId: string, fix: Edit | null): Remedies<string> => ({ suggestions: [{ messageId, fix }] });

/** Checks the link types in a string, and the spaces round them. */
function checkTypes(literal: Node, text: string, tag: string, file: RuleFile): void {
  // Where the string has escapes, places in its value are not places in the source.
  const isVerbatim = literal.raw.slice(1, -1) === text;
  const change = ({ 0: part, index }: RegExpExecArray, to: string): Edit | null =>
    isVerbatim ? replaceBetween(literal.start + 1 + index, literal.start + 1 + index + part.length, to) : null;

  const types = [...text.matchAll(/\S+/g)];
  types.forEach((found, i) => {
    const [value] = found;
    const tags = LINK_TYPES.get(value.toLowerCase());
    if (!tags?.includes(tag)) {
      file.report(
        literal,
        tags ? 'notValidFor' : 'neverValid',
        { value, tag },
        suggest('suggestRemoveInvalid', change(found, '')),
      );
    }
    const next = types[i + 1];
    if (value.toLowerCase() !== 'shortcut' || next?.[0].toLowerCase() === 'icon') return;
    if (next?.index === found.index + value.length + 1) file.report(literal, 'notPaired', { next: next[0] });
    else file.report(literal, 'notAlone');
  });
  for (const gap of text.matchAll(/\s+/g)) {
    const wanted = gap.index === 0 || gap.index + gap[0].length === text.length ? '' : ' ';
    if (gap[0] !== wanted)
      file.report(literal, 'spaceDelimited', null, suggest('suggestRemoveWhitespaces', change(gap, wanted)));
  }
}

function checkAttribute({ node, key, value: written }: Prop, tag: string, file: RuleFile): void {
  const removal = (messageId: string): Remedies<string> => suggest(messageId, remove(node));
  if (!TAGS_WITH_REL.includes(tag))
    return file.report(key, 'onlyMeaningfulFor', { tag }, removal('suggestRemoveDefault'));
  if (!written) return file.report(key, 'emptyIsMeaningless', null, removal('suggestRemoveEmpty'));
  const value = unwrap(written);
  const text = staticString(value);
  if (text?.trim()) checkTypes(value, text, tag, file);
  else if (text !== null) file.report(value, 'noEmpty', null, removal('suggestRemoveEmpty'));
  else if (value.type === 'Literal') file.report(value, 'onlyStrings', null, removal('suggestRemoveNonString'));
  else if (value.type === 'ObjectExpression' || isUndefined(value)) {
    file.report(written.parent, 'onlyStrings', null, removal('suggestRemoveDefault'));
  }
}

function checkProperty({ node, key, value: written }: Prop, tag: string, file: RuleFile): void {
  if (!TAGS_WITH_REL.includes(tag)) return file.report(key, 'onlyMeaningfulFor', { tag });
  if (node.type === 'Property' && node.method) return file.report(node, 'noMethod');
  const value = written && unwrap(written);
  for (const item of value?.type === 'ArrayExpression' ? value.elements : [value]) {
    const text = staticString(item);
    if (item && text?.trim()) checkTypes(unwrap(item), text, tag, file);
    else if (item?.type === 'Literal') file.report(item, 'neverValid', { value: item.raw });
  }
}

const EMPTY = { text: '`rel` is empty, so it has no effect.', help: 'Remove it, or name a link type.' };

export default defineRule({
  name: 'react/no-invalid-html-attribute',
  summary: 'Give `rel` only the link types that its element can have.',
  suggests: true,
  options: [option.list(option.oneOf('rel')).default(['rel']).doc('The attributes to check.')],
  messages: {
    emptyIsMeaningless: EMPTY,
    noEmpty: EMPTY,
    neverValid: { text: '`{{value}}` is not a known link type.', help: 'Check its spelling, or remove it.' },
    notValidFor: { text: 'The link type `{{value}}` has no effect on `<{{tag}}>`.', help: 'Remove it.' },
    noMethod: { text: '`rel` is a method here.', help: 'Give it a string.' },
    onlyStrings: { text: 'This value of `rel` is not a string.', help: 'Give it a string, or remove it.' },
    notAlone: { text: '`shortcut` means nothing by itself.', help: 'Write `shortcut icon`, or just `icon`.' },
    notPaired: { text: '`shortcut` means nothing before `{{next}}`.', help: 'Write `shortcut icon`, or just `icon`.' },
    onlyMeaningfulFor: {
      text: '`rel` has no effect on `<{{tag}}>`.',
      help: 'It belongs on `<a>`, `<area>`, `<form>` and `<link>`.',
    },
    spaceDelimited: {
      text: '`rel` has stray white space.',
      help: 'Put one space between link types, and none before or after.',
    },
    suggestRemoveDefault: { text: 'Remove `rel`' },
    suggestRemoveEmpty: { text: 'Remove the empty `rel`' },
    suggestRemoveNonString: { text: 'Remove `rel` and its value' },
    suggestRemoveInvalid: { text: 'Remove `{{value}}`' },
    suggestRemoveWhitespaces: { text: 'Tidy the white space' },
  },
  examples: {
    wrong: ['<a href={url} rel="norefferer" />;', '<a href={url} rel="stylesheet" />;', '<span rel="next" />;'],
    right: ['<a href={url} rel="noreferrer nofollow" />;', '<link href={url} rel="stylesheet" />;'],
  },
  differences: [
    {
      note: 'Current link types such as `me`, `sponsored` and `privacy-policy` are known, in any letter case.',
      example: '<a href={url} rel="me NoFollow" />;',
      findings: 0,
    },
    {
      note: 'In `createElement`, a string may hold several link types, as it may in JSX.',
      example: "React.createElement('a', { rel: 'noopener noreferrer' });",
      findings: 0,
    },
  ],
  mentions: ['rel'],
  create([attributes]) {
    if (attributes.length === 0) return {};
    const htmlTags = new Set([...HTML_TAGS, 'math', 'svg']);
    return onElements((element, file) => {
      const rel = element.ownProp('rel');
      const tag = rel && element.hostName;
      if (rel && tag && htmlTags.has(tag)) (element.isCall ? checkProperty : checkAttribute)(rel, tag, file);
    });
  },
});
