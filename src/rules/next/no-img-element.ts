import { tagName, tagsNamed } from '../../analysis/jsx/jsx.js';
import { isImageRoute } from '../../analysis/next/file-roles.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-img-element',
  summary: 'Use `<Image>` from `next/image` instead of `<img>`.',
  details:
    '`<Image>` serves each screen a size and format that suits it, and loads lazily. Your host may charge for ' +
    'that. An `<img>` is accepted in a `<picture>`, and in the routes that draw an icon or a social image.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`<img>` loads the image at its full size, which can slow the page down.',
      help: 'Use `<Image>` from `next/image`.',
    },
  },
  examples: {
    wrong: ['<img src="/hero.png" alt="" />;'],
    right: [
      'import Image from \'next/image\';\n<Image src={hero} alt="" />;',
      '<picture><img src="/hero.png" alt="" /></picture>;',
    ],
  },
  differences: [
    {
      note: 'A component whose name only ends in `icon` is not an image route.',
      example: { filename: 'app/user-icon.jsx', code: '<img src={url} alt="" />;' },
      findings: 1,
    },
  ],
  mentions: ['img'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'img')) {
        const around = tag.parent.parent;
        if (
          tag.attributes.length === 0 ||
          (around.type === 'JSXElement' && tagName(around.openingElement) === 'picture')
        )
          continue;
        if (!isImageRoute(file)) file.report(tag, 'found');
      }
    },
  }),
});
