import { isCustomDocument, isInAppFolder } from '../../analysis/next/file-roles.js';
import { attributeText, tagsFrom } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-before-interactive-script-outside-document',
  summary: 'Use the strategy `beforeInteractive` only in the custom document.',
  details:
    'Such a script must be in the first HTML of every page. Files under `app/` are not checked, since the root ' +
    'layout holds it there.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`beforeInteractive` works only in `pages/_document`.',
      help: 'Move the script there, or use another strategy.',
    },
  },
  examples: {
    wrong: [
      {
        filename: 'pages/index.jsx',
        code: 'import Script from \'next/script\';\n<Script src="/consent.js" strategy="beforeInteractive" />;',
      },
    ],
    right: [
      {
        filename: 'pages/_document.jsx',
        code: 'import Script from \'next/script\';\n<Script src="/consent.js" strategy="beforeInteractive" />;',
      },
    ],
  },
  differences: [
    {
      note: 'The custom document may be a folder.',
      example: {
        filename: 'pages/_document/index.jsx',
        code: 'import Script from \'next/script\';\n<Script src="/consent.js" strategy="beforeInteractive" />;',
      },
      findings: 0,
    },
  ],
  mentions: ['next/script'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsFrom(file, 'next/script', 'default')) {
        if (attributeText(tag, 'strategy') !== 'beforeInteractive') continue;
        if (!isInAppFolder(file) && !isCustomDocument(file)) file.report(tag, 'found');
      }
    },
  }),
});
