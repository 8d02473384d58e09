import { importsFrom } from '../../analysis/modules/imports.js';
import { isCustomDocument } from '../../analysis/next/file-roles.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-head-import-in-document',
  summary: 'Do not import `next/head` in the custom document.',
  details: 'The document has a `Head` of its own, which also writes the scripts and styles of the page.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`next/head` does not work in the custom document.',
      help: 'Import `Head` from `next/document`.',
    },
  },
  examples: {
    wrong: [{ filename: 'pages/_document.jsx', code: "import Head from 'next/head';" }],
    right: [{ filename: 'pages/_document.jsx', code: "import { Head } from 'next/document';" }],
  },
  mentions: ['next/head'],
  create: () => ({
    Program(_, file) {
      for (const statement of importsFrom(file, 'next/head'))
        if (isCustomDocument(file)) file.report(statement, 'found');
    },
  }),
});
