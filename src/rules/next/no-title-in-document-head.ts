import { childrenNamed, tagsFrom } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-title-in-document-head',
  summary: 'Set the title in a page, not in the custom document.',
  details: 'The document is the same for all pages, and is not rendered again when the user navigates.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: "A `<title>` in the document's `<Head>` applies to every page, and clashes with their own.",
      help: 'Set it with `next/head`, in the page or in `pages/_app`.',
    },
  },
  examples: {
    wrong: [
      {
        filename: 'pages/_document.jsx',
        code: "import { Head } from 'next/document';\n<Head><title>Shop</title></Head>;",
      },
    ],
    right: [{ filename: 'pages/index.jsx', code: "import Head from 'next/head';\n<Head><title>Shop</title></Head>;" }],
  },
  mentions: ['next/document'],
  create: () => ({
    Program(_, file) {
      for (const head of tagsFrom(file, 'next/document', 'Head')) {
        const [title] = childrenNamed(head.parent, 'title');
        if (title) file.report(title, 'found');
      }
    },
  }),
});
