import type { Value } from '../../analysis/accessibility/attribute-values.js';
import { isMarkedDisabled } from '../../analysis/accessibility/interaction.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { lowerCased, names } from './options.js';

const ASPECTS = ['noHref', 'invalidHref', 'preferButton'] as const;

const leadsNowhere = (href: Value): boolean =>
  typeof href === 'string' && (href === '' || href === '#' || /^[^\w\0]*javascript:/.test(href));

export default defineRule({
  name: 'jsx-a11y/anchor-is-valid',
  summary: 'Use `<a>` only for links that lead somewhere.',
  details: 'Without a real `href`, the keyboard cannot reach a link, or it does something else than a link promises.',
  options: [
    option
      .group({
        components: names('Components to check as `<a>`.'),
        specialLink: names('Props that act as `href`.'),
        aspects: option
          .list(option.oneOf(...ASPECTS), 1)
          .default(ASPECTS)
          .doc('The faults to report.'),
      })
      .open(),
  ],
  messages: {
    noHref: {
      text: 'This link has no `href`, so the keyboard cannot reach it.',
      help: 'Set `href` to a URL, or use a `<button>`.',
    },
    invalidHref: { text: 'The `href` of this link leads nowhere.', help: 'Set `href` to a URL, or use a `<button>`.' },
    preferButton: {
      text: 'This link leads nowhere and handles clicks, so it acts as a button.',
      help: 'Use a `<button>`, and style it as you like.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<a onClick={save}>Save</a>;', '<a href="#">Top</a>;'],
    right: ['<button onClick={save}>Save</button>;', '<a href="#top">Top</a>;'],
  },
  create([{ components, specialLink, aspects }]) {
    const keys = ['href', ...lowerCased(specialLink)];
    return checkTypes(['a', ...components], (element) => {
      const given = keys.filter((key) => element.isSet(key));
      const isMissing = given.length === 0;
      if (isMissing ? element.hasSpread : !given.some((key) => leadsNowhere(element.value(key)))) return null;
      const isButton = element.has('onclick') && aspects.includes('preferButton');
      const id = isButton ? 'preferButton' : isMissing ? 'noHref' : 'invalidHref';
      // Leaving `href` out is the way to disable a link.
      const isDoubtful = isMissing && isMarkedDisabled(element);
      return aspects.includes(id) ? { id, mendedBy: isMissing ? keys : [], isDoubtful } : null;
    });
  },
});
