import { findAttribute, tagsNamed } from '../../analysis/jsx/jsx.js';
import { attributeText } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-sync-scripts',
  summary: 'Do not load a script synchronously.',
  details: 'The browser stops reading the page until such a script has been fetched and run.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'This script blocks the page while it loads.',
      help: 'Add `async` or `defer`, or use `<Script>` from `next/script`.',
    },
  },
  examples: {
    wrong: ['<script src="/chat.js" />;'],
    right: ['<script src="/chat.js" defer />;'],
  },
  differences: [
    {
      note: 'A module is accepted, since browsers always defer it.',
      example: '<script type="module" src="/chat.js" />;',
      findings: 0,
    },
  ],
  mentions: ['script'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'script')) {
        const isDeferred =
          findAttribute(tag, 'async') || findAttribute(tag, 'defer') || attributeText(tag, 'type') === 'module';
        if (findAttribute(tag, 'src') && !isDeferred) file.report(tag, 'found');
      }
    },
  }),
});
