import { childrenNamed, tagsFrom } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-script-component-in-head',
  summary: 'Keep `<Script>` out of `<Head>`.',
  details: '`next/head` copies its children into the document as plain tags, so a `<Script>` among them never runs.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'A `<Script>` does not work inside of this `<Head>`.',
      help: 'Move it next to the `<Head>`.',
    },
  },
  examples: {
    wrong: [
      "import Head from 'next/head';\nimport Script from 'next/script';\n<Head><Script src=\"/chat.js\" /></Head>;",
    ],
    right: [
      "import Head from 'next/head';\nimport Script from 'next/script';\n<><Head /><Script src=\"/chat.js\" /></>;",
    ],
  },
  differences: [
    {
      note: 'The components are known by their imports, under any name.',
      example:
        "import NextHead from 'next/head';\nimport NextScript from 'next/script';\n<NextHead><NextScript src=\"/chat.js\" /></NextHead>;",
      findings: 1,
    },
  ],
  mentions: ['next/head'],
  create: () => ({
    Program(_, file) {
      const withScript = new Set(tagsFrom(file, 'next/script').map((script) => script.parent.parent));
      for (const { parent: head } of tagsFrom(file, 'next/head')) {
        if (withScript.has(head) || childrenNamed(head, 'Script').length > 0) file.report(head, 'found');
      }
    },
  }),
});
