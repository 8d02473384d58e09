import { importsFrom } from '../../analysis/modules/imports.js';
import { isCustomDocument } from '../../analysis/next/file-roles.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-document-import-in-page',
  summary: 'Import `next/document` only in the custom document.',
  details: 'Its components render the HTML around the application, and fail anywhere else.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`next/document` works only in `pages/_document`.',
      help: 'Remove the import. For tags in the head of a page, use `next/head`.',
    },
  },
  examples: {
    wrong: [{ filename: 'pages/index.jsx', code: "import Document from 'next/document';" }],
    right: [{ filename: 'pages/_document.jsx', code: "import Document from 'next/document';" }],
  },
  differences: [
    {
      note: 'A type import is accepted, since it loads nothing.',
      example: { filename: 'lib/styles.ts', code: "import type { DocumentContext } from 'next/document';" },
      findings: 0,
    },
  ],
  mentions: ['next/document'],
  create: () => ({
    Program(_, file) {
      for (const statement of importsFrom(file, 'next/document'))
        if (statement.importKind !== 'type' && !isCustomDocument(file)) file.report(statement, 'found');
    },
  }),
});
