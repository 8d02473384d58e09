import { usesOfImport } from '../../analysis/modules/imports.js';
import { childrenNamed } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-duplicate-head',
  summary: 'Render one `<Head>` in the custom document.',
  details: 'Each `<Head>` writes a `<head>` element, with all the scripts and styles of the page.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'The document has a `<Head>` already.',
      help: 'Move the children of this one into the first.',
    },
  },
  examples: {
    wrong: [
      {
        filename: 'pages/_document.jsx',
        code: "import Document, { Head, Html } from 'next/document';\nexport default class Shell extends Document {\n  render() {\n    return <Html><Head /><Head /></Html>;\n  }\n}",
      },
    ],
    right: [
      {
        filename: 'pages/_document.jsx',
        code: "import Document, { Head, Html } from 'next/document';\nexport default class Shell extends Document {\n  render() {\n    return <Html><Head /></Html>;\n  }\n}",
      },
    ],
  },
  mentions: ['next/document'],
  create: () => ({
    Program(_, file) {
      for (const { parent, role } of usesOfImport(file, 'next/document', 'default')) {
        if (role !== 'superClass' || !parent) continue;
        for (const { argument } of file.tree.within(parent, 'ReturnStatement')) {
          for (const head of childrenNamed(argument, 'Head').slice(1)) file.report(head, 'found');
        }
      }
    },
  }),
});
