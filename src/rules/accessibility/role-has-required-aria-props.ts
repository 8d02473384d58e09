import { aria } from '../../analysis/accessibility/aria.js';
import { hasRoleBuiltIn } from '../../analysis/accessibility/roles.js';
import { defineRule } from '../rule.js';
import { checkElements, quoteAll } from './checks.js';
import { IGNORED_OPTIONS } from './options.js';

/** The tags that set a role, or that are named after one that requires a state. */
const WIDGET_HINT =
  /\s(?:aria-|role=)|^<[\w.]*(?:Check|Combo|Heading|Meter|Option|Radio|Scrollbar|Slider|Switch|Toggle|Tree)/;

export default defineRule({
  name: 'jsx-a11y/role-has-required-aria-props',
  summary: 'Give an element the `aria-*` attributes that its role requires.',
  options: IGNORED_OPTIONS,
  messages: {
    missing: {
      text: 'The role `{{role}}` needs {{missing}}, without which screen readers cannot tell its state.',
      help: 'Add {{missing}}, or use the HTML element that has this role.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<span role="checkbox" tabIndex={0} />;'],
    right: ['<span role="checkbox" aria-checked={isOn} tabIndex={0} />;', '<input type="checkbox" role="switch" />;'],
  },
  create: () =>
    checkElements({ having: ['role'], hint: WIDGET_HINT }, (element) => {
      const [at, text] = [element.attribute('role'), element.text('role')];
      if (!at || text === null || !element.html || hasRoleBuiltIn(element, text)) return null;
      return text
        .toLowerCase()
        .split(' ')
        .flatMap((role) => {
          const missing =
            aria()
              .roles.get(role)
              ?.required.filter((key) => !element.has(key)) ?? [];
          if (missing.length === 0) return [];
          return { id: 'missing', data: { role, missing: quoteAll(missing, ' and ') }, at, mendedBy: missing };
        });
    }),
});
