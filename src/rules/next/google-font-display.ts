import { attributeText, googleFontLinks, queryOf } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/google-font-display',
  summary: 'Set `display` in a Google Fonts URL.',
  details:
    'With `display=optional` or `display=swap`, the browser shows the text in a fallback font at once. Without ' +
    'them it hides the text while it waits for the font.',
  withoutMessageIds: true,
  messages: {
    missing: {
      text: 'This Google Fonts URL has no `display`, so text is invisible while the font loads.',
      help: 'Add `&display=optional` or `&display=swap`.',
    },
    hiding: {
      text: 'With `display={{display}}`, text is invisible or shifts while the font loads.',
      help: 'Use `optional` or `swap`.',
    },
  },
  examples: {
    wrong: [
      '<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora" />;',
      '<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora&display=block" />;',
    ],
    right: ['<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora&display=swap" />;'],
  },
  mentions: ['link'],
  create: () => ({
    Program(_, file) {
      for (const tag of googleFontLinks(file)) {
        const display = queryOf(attributeText(tag, 'href')).get('display');
        if (display === null) file.report(tag, 'missing');
        else if (/^(?:auto|block|fallback)$/.test(display)) file.report(tag, 'hiding', { display });
      }
    },
  }),
});
