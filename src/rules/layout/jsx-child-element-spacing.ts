import { siblingAfter, siblingBefore } from '../../analysis/layout/tags.js';
import type { JSXElement, JSXText, Node } from '../../syntax/nodes.js';
import { INLINE_TAGS } from '../dom/dom-tags.js';
import { defineRule } from '../rule.js';

/** A space next to a `br` is never seen, and eslint-plugin-react does not count `time` here. */
const INLINE_ELEMENTS = new Set([...INLINE_TAGS].filter((tag) => tag !== 'br' && tag !== 'time'));

const nameOf = (element: JSXElement): string => element.openingElement.name.raw;

const isInline = (node: Node): node is JSXElement => node.type === 'JSXElement' && INLINE_ELEMENTS.has(nameOf(node));

const isInlineOrTag = (node: Node): boolean => node.role !== 'children' || isInline(node);

const opensWithBreak = ({ value }: JSXText): boolean => /[\r\n]/.test(value.slice(0, value.search(/\S/)));

const closesWithBreak = ({ value }: JSXText): boolean => /[\r\n]/.test(value.slice(value.trimEnd().length));

export default defineRule({
  name: 'react/jsx-child-element-spacing',
  summary: 'Make the space explicit when a line break separates text from an inline element.',
  details:
    'JSX drops a line break between text and an element, so the two run together on the page although the code ' +
    "shows them apart. Write `{' '}` where you want a space, and a comment in braces where you want none.",
  messages: {
    spacingAfterPrev: {
      text: 'The line break after `<{{element}}>` looks like a space, but renders none.',
      help: "Add `{' '}` for a space, or put the two on one line.",
    },
    spacingBeforeNext: {
      text: 'The line break before `<{{element}}>` looks like a space, but renders none.',
      help: "Add `{' '}` for a space, or put the two on one line.",
    },
  },
  examples: {
    wrong: ['<p>\n  Read the\n  <a href="/terms">terms</a>\n</p>;'],
    right: ['<p>\n  Read the{\' \'}\n  <a href="/terms">terms</a>\n</p>;'],
  },
  create: () => ({
    JSXText(text, file) {
      if (!/\S/.test(text.raw)) return;
      const before = siblingBefore(text);
      const after = siblingAfter(text);
      if (!isInlineOrTag(before) || !isInlineOrTag(after) || !/\S/.test(text.value)) return;
      if (isInline(before) && opensWithBreak(text)) {
        file.report(before.end, 'spacingAfterPrev', { element: nameOf(before) });
      } else if (isInline(after) && closesWithBreak(text)) {
        file.report(after.start, 'spacingBeforeNext', { element: nameOf(after) });
      }
    },
  }),
});
