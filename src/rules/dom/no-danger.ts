import { onElements } from '../element-listeners.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-danger',
  summary: 'Render content as children instead of through `dangerouslySetInnerHTML`.',
  options: [
    option
      .group({
        customComponentNames: option.list(option.string()).default([]).doc('Globs of components to check as well.'),
      })
      .open(),
  ],
  messages: {
    dangerousProp: {
      text: '`dangerouslySetInnerHTML` inserts HTML without escaping it, which can allow cross-site scripting (XSS).',
      help: 'Render it as children, or sanitise it and disable the rule here.',
    },
  },
  examples: {
    wrong: [
      '<article dangerouslySetInnerHTML={{ __html: post.body }} />;',
      { code: '<Box dangerouslySetInnerHTML={body} />;', options: [{ customComponentNames: ['*'] }] },
    ],
    right: ['<article>{post.body}</article>;'],
  },
  differences: [
    {
      note: 'The prop is found in a spread object that the file shows.',
      example: '<pre {...{ dangerouslySetInnerHTML: body }} />;',
      findings: 1,
    },
    {
      note: '`createElement` calls are checked too.',
      example: "React.createElement('article', { dangerouslySetInnerHTML: body });",
      findings: 1,
    },
  ],
  mentions: ['dangerouslySetInnerHTML'],
  create([{ customComponentNames }]) {
    const isListed = nameMatcher(customComponentNames);
    return onElements((element, file) => {
      const danger = element.prop('dangerouslySetInnerHTML');
      if (!danger) return;
      // `<motion.div>` and its like pass the prop on to the DOM.
      const name = element.name ?? '';
      const isDom = element.hostName !== null || (!element.isCall && /^[a-z]/.test(name));
      const isWrittenHere = file.tree.contains(element.opening, danger.node);
      if (isDom || isListed(name)) file.report(isWrittenHere ? danger.node : element.opening, 'dangerousProp');
    });
  },
});
