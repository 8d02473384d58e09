import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { ARIA_LABELS } from '../../analysis/accessibility/content.js';
import { isHidden } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

export default defineRule({
  name: 'jsx-a11y/accessible-emoji',
  summary: 'Give an emoji the role of an image, and a label.',
  details: "The ESLint plugin has deprecated this rule, since today's screen readers read emoji out by themselves.",
  options: IGNORED_OPTIONS,
  messages: {
    unlabelled: {
      text: 'This emoji has no label for screen readers.',
      help: 'Put it in `<span role="img" aria-label="…">`.',
    },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<span>🚀</span>;'], right: ['<span role="img" aria-label="Rocket">🚀</span>;'] },
  create() {
    const emoji = new RegExp('\\p{Extended_Pictographic}|\\p{Regional_Indicator}|\\u20e3', 'u');
    return checkElements({ all: true }, (element) => {
      const text = element.children.find((child) => typeof child === 'string' && child !== COMPUTED);
      if (typeof text !== 'string' || !emoji.test(text) || isHidden(element)) return null;
      const isLabelled = element.type === 'span' && element.text('role') === 'img' && element.hasAny(ARIA_LABELS);
      return isLabelled ? null : { id: 'unlabelled' };
    });
  },
});
