import { tagsNamed } from '../../analysis/jsx/jsx.js';
import { attributeText } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/google-font-preconnect',
  summary: 'Add `rel="preconnect"` to the `fonts.gstatic.com` link.',
  details: 'The browser then connects to `fonts.gstatic.com` before a style sheet asks it for a font.',
  withoutMessageIds: true,
  messages: {
    missing: {
      text: 'This link to `fonts.gstatic.com` does not open the connection early.',
      help: 'Add `rel="preconnect"`.',
    },
  },
  examples: {
    wrong: ['<link href="https://fonts.gstatic.com" />;'],
    right: ['<link rel="preconnect" href="https://fonts.gstatic.com" />;'],
  },
  mentions: ['link'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'link')) {
        const isFontHost = attributeText(tag, 'href').startsWith('https://fonts.gstatic.com');
        if (isFontHost && attributeText(tag, 'rel') !== 'preconnect') file.report(tag, 'missing');
      }
    },
  }),
});
