import { findAttribute, tagsNamed } from '../../analysis/jsx/jsx.js';
import { isCustomDocument } from '../../analysis/next/file-roles.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-styled-jsx-in-document',
  summary: 'Do not use styled-jsx in the custom document.',
  details: 'The document is rendered after the styles of the page have been collected, and never on the client.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`<style jsx>` has no effect in the custom document.',
      help: 'Move it to `pages/_app`.',
    },
  },
  examples: {
    wrong: [{ filename: 'pages/_document.jsx', code: "<style jsx global>{'body { margin: 0 }'}</style>;" }],
    right: [{ filename: 'pages/_app.jsx', code: "<style jsx global>{'body { margin: 0 }'}</style>;" }],
  },
  mentions: ['jsx'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'style'))
        if (findAttribute(tag, 'jsx') && isCustomDocument(file)) file.report(tag, 'found');
    },
  }),
});
