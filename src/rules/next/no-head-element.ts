import { tagsNamed } from '../../analysis/jsx/jsx.js';
import { isInAppFolder } from '../../analysis/next/file-roles.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-head-element',
  summary: 'Use `<Head>` from `next/head` instead of `<head>`.',
  details:
    'Next.js writes the `<head>` of a page itself. Files under `app/` are not checked, since the root layout may ' +
    'have one.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'Next.js writes the `<head>` itself, so this one ends up in the body.',
      help: 'Use `<Head>` from `next/head`.',
    },
  },
  examples: {
    wrong: [{ filename: 'pages/index.jsx', code: '<head><title>Shop</title></head>;' }],
    right: [
      { filename: 'pages/index.jsx', code: "import Head from 'next/head';\n<Head><title>Shop</title></Head>;" },
      { filename: 'app/layout.jsx', code: '<html><head /></html>;' },
    ],
  },
  differences: [
    {
      note:
        'In all Next.js rules, `app` and `pages` are whole folder names inside of the package. The plugin looks for ' +
        'these words anywhere in the absolute path, so a project in `/app` or `my-app` is never checked.',
      example: { filename: 'my-app/pages/index.jsx', code: '<head />;' },
      findings: 1,
    },
  ],
  mentions: ['head'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'head')) if (!isInAppFolder(file)) file.report(tag, 'found');
    },
  }),
});
