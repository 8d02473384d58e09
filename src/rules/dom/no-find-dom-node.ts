import { lastName } from '../../analysis/code/expressions.js';
import { originOf } from '../../analysis/modules/imports.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-find-dom-node',
  summary: 'Reach DOM nodes through refs instead of `findDOMNode`.',
  messages: {
    noFindDOMNode: {
      text: '`findDOMNode` reaches into the output of a component, and React 19 no longer has it.',
      help: 'Put a `ref` on the element that you need.',
    },
  },
  examples: {
    wrong: ['const scrollTo = (panel) => ReactDOM.findDOMNode(panel).scrollIntoView();'],
    right: ['const scrollTo = (panelRef) => panelRef.current.scrollIntoView();'],
  },
  differences: [
    {
      note: '`findDOMNode` is followed through imports and constants, whatever its name.',
      example: "import { findDOMNode as locate } from 'react-dom';\nlocate(panel).focus();",
      findings: 1,
    },
  ],
  mentions: ['findDOMNode'],
  create: () => ({
    CallExpression({ callee }, file) {
      if (lastName(callee) === 'findDOMNode' || originOf(file, callee)?.path.at(-1) === 'findDOMNode') {
        file.report(callee, 'noFindDOMNode');
      }
    },
  }),
});
