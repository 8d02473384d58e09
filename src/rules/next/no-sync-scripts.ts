import { findAttribute, tagsNamed } from '../../analysis/jsx/jsx.js';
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
  mentions: ['script'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'script')) {
        if (findAttribute(tag, 'src') && !findAttribute(tag, 'async') && !findAttribute(tag, 'defer'))
          file.report(tag, 'found');
      }
    },
  }),
});
