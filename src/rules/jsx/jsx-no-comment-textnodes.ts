import { tagName } from '../../analysis/jsx/jsx.js';
import { writtenTexts } from '../../analysis/jsx/tag-scans.js';
import type { JSXText } from '../../syntax/nodes.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const OPENS_WITH_COMMENT = /^[^\S\r\n]*\/[/*]/m;
/** The `//` of `{scheme}//{host}` and the `/*` of `{folder}/*.js`: no space follows, and nothing closes it. */
const PATH_PIECE = /^\/(?:\/|\*(?![^]*\*\/))(?!\s)/;
const SHOWS_CODE = new Set(['code', 'pre']);

function looksLikeComment(text: JSXText): boolean {
  const { raw, parent } = text;
  if (!raw.includes('/') || !OPENS_WITH_COMMENT.test(raw)) return false;
  if (parent.type === 'JSXElement' && SHOWS_CODE.has(tagName(parent.openingElement))) return false;
  const followsValue = text.tree.text[text.start - 1] === '}';
  return !followsValue || OPENS_WITH_COMMENT.test(raw.replace(PATH_PIECE, '_'));
}

/** An element is seldom written only to hold a comment, unless it is an empty wrapper. */
const isLabel = ({ parent }: JSXText): boolean =>
  parent.type === 'JSXElement' &&
  parent.children.length === 1 &&
  (parent.openingElement.attributes.length > 0 || tagName(parent.openingElement) !== 'div');

export default defineRule({
  name: 'react/jsx-no-comment-textnodes',
  summary: 'Put comments between tags in braces, so that they are not rendered.',
  options: [
    option.group({
      allowOnlyChild: option.flag(
        'Accept such text if it is the only child of its element, as in `<span>// 01</span>`, except in a bare `<div>`. `recommended` sets it.',
      ),
    }),
  ],
  messages: {
    putCommentInBraces: {
      text: 'This looks like a comment, but between tags it is text and shows on the page.',
      help: "Write `{/* … */}` for a comment, or `{'// …'}` for text.",
    },
  },
  examples: {
    wrong: ['<nav>\n  // links go here\n</nav>;'],
    right: ['<nav>{/* links go here */}</nav>;', "<p>{'// shown as it is'}</p>;"],
  },
  differences: [
    {
      note: 'Slashes that continue a URL or a path after a value are not taken for a comment.',
      example: '<p>{protocol}//{host}</p>;',
      findings: 0,
    },
    {
      note: 'Text directly in `<code>` or `<pre>` is meant to be shown, comments included.',
      example: '<code>/* eslint-disable */</code>;',
      findings: 0,
    },
  ],
  create: ([{ allowOnlyChild }]) =>
    onEach(writtenTexts, (text, file) => {
      if (looksLikeComment(text) && !(allowOnlyChild && isLabel(text))) file.report(text, 'putCommentInBraces');
    }),
});
