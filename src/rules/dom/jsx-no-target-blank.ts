import { staticString, isNullish } from '../../analysis/code/expressions.js';
import { Element, type Prop } from '../../analysis/jsx/elements.js';
import { attributeValue, findAttribute, tagName, tagsWith } from '../../analysis/jsx/jsx.js';
import { canCoincide, outcomesOf, type Outcome } from '../../analysis/code/outcomes.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { allTags } from '../../analysis/jsx/tag-scans.js';
import type { Expression, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { insertAfter, replace } from '../edit.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';
import { formComponents, linkComponents } from './link-components.js';

const OTHER_SITE = /^(?:\w+:|\/\/)/;
/** A start that no ending can lead to another site. */
const SAME_SITE = /^(?:[#?.]|\/[^/\\\s])/;

const RUN_TOGETHER = /^(?:no(?:opener|referrer|follow))+$/;

const outcomesOfProp = (file: SourceFile, prop: Prop | null): Outcome[] =>
  prop?.value ? outcomesOf(file, prop.value) : [];

/** The tags that have a `target`, and those with a spread where an object of the file has one. */
function tagsWithTarget(file: SourceFile): readonly JSXOpeningElement[] {
  const { tree } = file;
  const written = tagsWith(tree, 'target');
  if (!tree.has('JSXSpreadAttribute') || !file.mayHold(/_blank/i)) return written;
  return [...new Set([...written, ...tree.all('JSXSpreadAttribute').map(({ parent }) => parent)])];
}

/** The fixed parts of a string or a template. */
function fixedParts(value: Expression): string[] {
  if (value.type === 'TemplateLiteral') return value.quasis.map((quasi) => quasi.value.cooked ?? '');
  return [staticString(value) ?? ''];
}

function mayLeaveSite(url: Expression, suspectsDynamic: boolean): boolean {
  const text = staticString(url);
  if (text !== null) return OTHER_SITE.test(text);
  return suspectsDynamic && !isNullish(url) && !SAME_SITE.test(fixedParts(url)[0] ?? '');
}

const lastSpread = (tag: JSXOpeningElement): Node | undefined =>
  tag.attributes.findLast(({ type }) => type === 'JSXSpreadAttribute');

const mayBeOverridden = (attribute: Node | null | undefined, spread: Node | undefined): boolean =>
  !!spread && (!attribute || attribute.start < spread.start);

/** There is no fix where a spread may set `target`, or may set a `rel` that a new one would replace. */
function addToRel(tag: JSXOpeningElement, word: string): Fix {
  const rel = findAttribute(tag, 'rel');
  const spread = lastSpread(tag);
  if (mayBeOverridden(findAttribute(tag, 'target'), spread) || (spread && !rel)) return null;
  if (!rel) return insertAfter(tag.attributes.at(-1) ?? tag.name, ` rel="${word}"`);
  if (!rel.value) return insertAfter(rel, `="${word}"`);
  const value = attributeValue(rel);
  if (value?.type !== 'Literal') return null;
  if (value.kind !== 'string') return replace(rel.value, `"${word}"`);
  // Keywords that have run together, as in `noopenernoreferrer`, are parted.
  const others = value.raw
    .slice(1, -1)
    .replace(/\S+/g, (one) => (RUN_TOGETHER.test(one) ? one.replaceAll(word, '') : one));
  const words = `${others.trim()} ${word}`.trim();
  return replace(value, words.includes('"') ? `${value.raw[0]}${words}${value.raw[0]}` : `"${words}"`);
}

export default defineRule({
  name: 'react/jsx-no-target-blank',
  summary: 'Add `rel="noreferrer"` to links that open another site in a new tab.',
  details: `In browsers from before 2021, the new page can redirect yours through \`window.opener\`. \`noopener\` prevents that, and
\`noreferrer\` also withholds the page's address. \`settings.linkComponents\` and \`settings.formComponents\` name the components
to check besides \`<a>\` and \`<form>\`.`,
  fixable: true,
  options: [
    option.group({
      allowReferrer: option.flag('Accept `noopener` alone.'),
      enforceDynamicLinks: option
        .oneOf('always', 'never')
        .default('always')
        .doc('Whether a URL that is computed counts as another site.'),
      warnOnSpreadAttributes: option.flag('Assume that a spread may set `target`, the URL and `rel`.'),
      links: option.boolean().default(true).doc('Check links.'),
      forms: option.flag('Check forms.'),
    }),
  ],
  messages: {
    noTargetBlankWithoutNoreferrer: {
      text: 'This may open another site in a new tab, which sees the URL of your page and, in old browsers, can redirect it.',
      help: 'Add `noreferrer` to `rel`.',
    },
    noTargetBlankWithoutNoopener: {
      text: 'This may open another site in a new tab, which in old browsers can redirect your page.',
      help: 'Add `noopener` to `rel`.',
    },
  },
  examples: {
    wrong: ['<a href="https://example.org" target="_blank">Source</a>;', '<a href={url} target="_blank">Source</a>;'],
    right: ['<a href={url} target="_blank" rel="noreferrer">Source</a>;', '<a href="/help" target="_blank">Help</a>;'],
  },
  differences: [
    {
      note: 'Values are followed through constants, spread objects, templates, casts and every branch.',
      example:
        'const rel = "noreferrer";\n<a href={url} target="_blank" rel={rel} />;\n<a href={`/users/${id}`} target="_blank" />;',
      findings: 0,
    },
    {
      note: '`links: false` turns off the check of links, and forms heed `allowReferrer` and `warnOnSpreadAttributes` as links do.',
      example: { code: '<a href={url} target="_blank" />;', options: [{ links: false, forms: true }] },
      findings: 0,
    },
    {
      note: 'With `allowReferrer`, the fix always adds `noopener`, so that the referrer is still sent.',
      example: { code: '<a href={url} target="_blank" rel="author" />;', options: [{ allowReferrer: true }] },
      findings: 1,
      output: '<a href={url} target="_blank" rel="author noopener" />;',
    },
  ],
  create([{ allowReferrer, enforceDynamicLinks, warnOnSpreadAttributes, links, forms }], settings) {
    const linkProps = links ? linkComponents(settings) : null;
    const formProps = forms ? formComponents(settings) : null;
    const protective = allowReferrer ? /(?:^|\s)no(?:referrer|opener)(?:\s|$)/i : /(?:^|\s)noreferrer(?:\s|$)/i;
    const protects = ({ value }: Outcome): boolean => fixedParts(value).some((part) => protective.test(part));

    function isUnsafe(tag: JSXOpeningElement, urlProps: readonly string[], file: RuleFile): boolean {
      const spread = warnOnSpreadAttributes ? lastSpread(tag) : undefined;
      const element = new Element(file, tag);
      const targets = outcomesOfProp(file, element.prop('target'));
      const blanks = targets.filter(({ value }) => staticString(value)?.toLowerCase() === '_blank');
      if (blanks.length === 0 && !spread) return false;

      const urls = urlProps.flatMap((name) => element.prop(name) ?? []);
      const leaves = urls
        .flatMap((url) => outcomesOfProp(file, url))
        .some(({ value }) => mayLeaveSite(value, enforceDynamicLinks === 'always'));
      if (!leaves && !mayBeOverridden(urls.at(-1)?.node, spread)) return false;

      const rel = element.prop('rel');
      const rels = outcomesOfProp(file, rel);
      if (rels.length === 0 || mayBeOverridden(findAttribute(tag, 'rel'), spread)) return true;
      return rels.some(
        (one) => !protects(one) && (blanks.length === 0 || blanks.some((blank) => canCoincide(one, blank))),
      );
    }

    return onEach(warnOnSpreadAttributes ? allTags : tagsWithTarget, (tag, file) => {
      const name = tagName(tag);
      const asLink = linkProps?.get(name);
      const urlProps = asLink ?? formProps?.get(name);
      if (!urlProps || !isUnsafe(tag, urlProps, file)) return;
      const fix = asLink ? addToRel(tag, allowReferrer ? 'noopener' : 'noreferrer') : null;
      file.report(tag, allowReferrer ? 'noTargetBlankWithoutNoopener' : 'noTargetBlankWithoutNoreferrer', null, {
        fix,
      });
    });
  },
});
