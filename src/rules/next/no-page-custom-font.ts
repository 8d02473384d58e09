import { exportsOf } from '../../analysis/modules/exports.js';
import { isCustomDocument } from '../../analysis/next/file-roles.js';
import { googleFontLinks } from '../../analysis/next/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function isInDefaultExport(file: SourceFile, node: Node): boolean {
  const [exported] = exportsOf(file).named.get('default') ?? [];
  if (exported?.kind !== 'own') return false;
  const named = exported.node.type === 'Identifier' ? file.scopes.resolve(exported.node) : null;
  return file.tree.contains(named?.declaration ?? exported.node, node);
}

export default defineRule({
  name: '@next/next/no-page-custom-font',
  summary: 'Link to Google Fonts in the custom document only.',
  details:
    'A font that one page links to is loaded for that page alone, and is not optimised. `next/font` works in any ' +
    'file.',
  withoutMessageIds: true,
  messages: {
    inPage: {
      text: 'This font is loaded for one page only.',
      help: 'Use `next/font`, or move the link to `pages/_document`.',
    },
    inHelper: {
      text: 'Next.js does not optimise a font link outside the document component.',
      help: 'Move it into the `<Head>` of the default export.',
    },
  },
  examples: {
    wrong: [
      {
        filename: 'pages/index.jsx',
        code: 'export default () => <link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora&display=swap" />;',
      },
    ],
    right: [
      {
        filename: 'pages/_document.jsx',
        code: 'export default function Shell() {\n  return <Head><link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Lora&display=swap" /></Head>;\n}',
      },
    ],
  },
  mentions: ['link'],
  create: () => ({
    Program(_, file) {
      for (const tag of googleFontLinks(file)) {
        if (!isCustomDocument(file)) file.report(tag, 'inPage');
        else if (!isInDefaultExport(file, tag)) file.report(tag, 'inHelper');
      }
    },
  }),
});
