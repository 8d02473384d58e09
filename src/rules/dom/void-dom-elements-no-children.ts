import { isNullish } from '../../analysis/code/expressions.js';
import { lowerCaseTags } from '../../analysis/jsx/tag-scans.js';
import { onSomeElements } from '../element-listeners.js';
import { defineRule } from '../rule.js';
import { VOID_TAGS } from './dom-tags.js';

export default defineRule({
  name: 'react/void-dom-elements-no-children',
  summary: 'Leave void elements, such as `<img>` and `<br>`, empty.',
  messages: {
    noChildrenInVoidEl: {
      text: '`<{{tag}}>` cannot have children, and React throws if it gets any.',
      help: 'Put the content next to the element.',
    },
  },
  examples: {
    wrong: ['<input type="checkbox">Remember me</input>;', '<hr dangerouslySetInnerHTML={title} />;'],
    right: ['<label><input type="checkbox" /> Remember me</label>;'],
  },
  differences: [
    {
      note: 'Line breaks, comments, `null` and `undefined` are no content.',
      example: '<img src={logo}>\n</img>;',
      findings: 0,
    },
    {
      note: 'Content is also found after `null` props and in a spread of a constant object, and is reported once.',
      example: "React.createElement('br', null, 'text');",
      findings: 1,
    },
  ],
  create: () =>
    onSomeElements(lowerCaseTags, (element, file) => {
      const tag = element.hostName;
      if (tag === null || !VOID_TAGS.has(tag)) return;
      const html = element.prop('dangerouslySetInnerHTML');
      if (element.content.length > 0 || (html && !isNullish(html.value ?? html.node))) {
        file.report(element.node, 'noChildrenInVoidEl', { tag });
      }
    }),
});
