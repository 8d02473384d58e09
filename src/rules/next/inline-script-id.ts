import { Element } from '../../analysis/jsx/elements.js';
import { tagsFrom } from '../../analysis/next/tags.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const hidesProps = (attribute: Node): boolean =>
  attribute.type === 'JSXSpreadAttribute' &&
  (attribute.argument.type !== 'ObjectExpression' ||
    attribute.argument.properties.some(({ type }) => type === 'SpreadElement'));

export default defineRule({
  name: '@next/next/inline-script-id',
  summary: 'Give an inline `<Script>` an `id`.',
  details:
    'Next.js runs each script once, and tells inline ones apart by their `id`. A tag with spread props that the ' +
    'rule cannot see is accepted.',
  withoutMessageIds: true,
  messages: {
    missing: {
      text: 'This `<Script>` has inline code but no `id`, so Next.js cannot tell whether it has run.',
      help: 'Add an `id` that no other script has.',
    },
  },
  examples: {
    wrong: [
      "import Script from 'next/script';\n<Script>{'start()'}</Script>;",
      "import Script from 'next/script';\n<Script dangerouslySetInnerHTML={{ __html: code }} />;",
    ],
    right: [
      "import Script from 'next/script';\n<Script id=\"start\">{'start()'}</Script>;",
      'import Script from \'next/script\';\n<Script src="/start.js" />;',
    ],
  },
  differences: [
    {
      note: 'White space and comments between the tags are not inline code.',
      example: 'import Script from \'next/script\';\n<Script src="/start.js">\n</Script>;',
      findings: 0,
    },
  ],
  mentions: ['next/script'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsFrom(file, 'next/script')) {
        if (tag.attributes.some(hidesProps)) continue;
        const script = new Element(file, tag);
        const isInline = script.children.length > 0 || script.prop('dangerouslySetInnerHTML') !== null;
        if (isInline && !script.prop('id')) file.report(tag.parent, 'missing');
      }
    },
  }),
});
