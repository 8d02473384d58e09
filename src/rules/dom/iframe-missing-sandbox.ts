import { branchesOf, staticString } from '../../analysis/code/expressions.js';
import { onElements } from '../element-listeners.js';
import { defineRule } from '../rule.js';
import { SANDBOX_PERMISSIONS } from './html-keywords.js';

export default defineRule({
  name: 'react/iframe-missing-sandbox',
  summary: 'Give every `<iframe>` a valid `sandbox` attribute.',
  messages: {
    attributeMissing: {
      text: 'This frame has no `sandbox`, so its page may run scripts, open windows and navigate this one.',
      help: 'Add `sandbox=""`, and list in it what the page needs.',
    },
    invalidValue: { text: '`{{value}}` is not a valid `sandbox` value.', help: 'Check its spelling, or remove it.' },
    invalidCombination: {
      text: 'With `allow-scripts` and `allow-same-origin`, a page of the same origin can remove its own sandbox.',
      help: 'Leave out one of the two.',
    },
  },
  examples: {
    wrong: ['<iframe src={url} />;', '<iframe src={url} sandbox="allow-scripts allow-same-origin" />;'],
    right: ['<iframe src={url} sandbox="allow-forms allow-scripts" />;'],
  },
  differences: [
    {
      note: 'The current permissions are known, in any letter case and with any white space between them.',
      example: '<iframe sandbox="allow-forms\nallow-top-navigation-to-custom-protocols" />;',
      findings: 0,
    },
    {
      note: '`sandbox` is read in braces, in each branch, and in a spread of a constant object.',
      example: "<iframe sandbox={trusted ? 'allow-script' : ''} />;",
      findings: 1,
    },
  ],
  mentions: ['iframe'],
  create: () =>
    onElements((element, file) => {
      if (element.hostName !== 'iframe') return;
      const { opening } = element;
      const sandbox = element.prop('sandbox');
      if (!sandbox) file.report(opening, 'attributeMissing');
      for (const branch of sandbox?.value ? branchesOf(sandbox.value) : []) {
        const permissions: string[] = staticString(branch)?.toLowerCase().match(/\S+/g) ?? [];
        for (const value of permissions) {
          if (!SANDBOX_PERMISSIONS.has(value)) file.report(opening, 'invalidValue', { value });
        }
        if (permissions.includes('allow-scripts') && permissions.includes('allow-same-origin')) {
          file.report(opening, 'invalidCombination');
        }
      }
    }),
});
