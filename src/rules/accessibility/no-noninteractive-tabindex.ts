import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { tabIndexOf } from '../../analysis/accessibility/interaction.js';
import { hasInteractiveRole, hasRoleInBraces, isSplitter, nativeKind } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import { names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-tabindex',
  summary: 'Do not put a non-interactive element in the tab order.',
  details: 'Screen readers have their own ways to reach content, and each needless stop slows keyboard users down.',
  options: [
    option
      .group({
        tags: names('Elements that may have a `tabIndex`.'),
        roles: names('Roles that may have a `tabIndex`.'),
        allowExpressionValues: option.flag('Accepts an element whose `role` is in braces.'),
      })
      .open(),
  ],
  messages: {
    needlessStop: {
      text: 'The Tab key stops at this `<{{type}}>`, which is not a control.',
      help: 'Remove `tabIndex`, or give the element an interactive role.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<article tabIndex={0} />;'],
    right: ['<article tabIndex={-1} />;', '<div role="button" tabIndex={0} />;'],
  },
  differences: [
    { note: '`null` sets no `tabIndex`.', example: '<div tabIndex={isManaged ? null : -1} />;', findings: 0 },
  ],
  create: ([{ tags, roles, allowExpressionValues }]) =>
    checkElements({ having: ['tabindex'] }, (element) => {
      const at = element.attribute('tabindex');
      if (!at || !((tabIndexOf(element) ?? -1) >= 0) || !element.html) return null;
      if (nativeKind(element) === 'interactive' || hasInteractiveRole(element)) return null;
      if (tags.includes(element.type) || roles.includes(element.text('role') ?? COMPUTED)) return null;
      if (allowExpressionValues && hasRoleInBraces(element)) return null;
      return {
        id: 'needlessStop',
        data: { type: element.type },
        at,
        mendedBy: ['role'],
        isDoubtful: isSplitter(element),
      };
    }),
});
