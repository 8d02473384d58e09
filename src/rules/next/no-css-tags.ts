import { tagsNamed } from '../../analysis/jsx/jsx.js';
import { attributeText } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-css-tags',
  summary: "Import the project's style sheets instead of linking to them.",
  details: 'Next.js bundles, minifies and preloads the CSS that a file imports. A link to another site is accepted.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'Next.js cannot bundle or preload a style sheet that is linked by hand.',
      help: 'Import the CSS file instead.',
    },
  },
  examples: {
    wrong: ['<link rel="stylesheet" href="/theme.css" />;'],
    right: ["import './theme.css';", '<link rel="stylesheet" href="https://example.com/theme.css" />;'],
  },
  differences: [
    {
      note: 'A URL that starts with `//` leads to another site.',
      example: '<link rel="stylesheet" href="//example.com/theme.css" />;',
      findings: 0,
    },
    {
      note: 'In all Next.js rules, a string in braces counts as one in quotes does.',
      example: '<link rel="stylesheet" href={\'/theme.css\'} />;',
      findings: 1,
    },
  ],
  mentions: ['link'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'link')) {
        const href = attributeText(tag, 'href');
        if (attributeText(tag, 'rel') === 'stylesheet' && href !== '' && !/^(?:http|\/\/)/.test(href))
          file.report(tag, 'found');
      }
    },
  }),
});
