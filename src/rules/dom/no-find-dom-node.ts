import { lastName, unwrap } from '../../analysis/code/expressions.js';
import { hostOf } from '../../analysis/components/instance.js';
import { instanceMember } from '../../analysis/components/members.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { functionBehind, originOf, resolveAlias } from '../../analysis/modules/imports.js';
import type { Expression } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const NAME = 'findDOMNode';

/** Whether the file defines the function itself: on its own, or as a method of the class or object that it is called on. */
function isOwn(file: SourceFile, expression: Expression): boolean {
  const callee = unwrap(expression);
  if (callee.type !== 'MemberExpression') return functionBehind(file, callee) !== null;
  const object = resolveAlias(file, callee.object as Expression);
  const owner = object.type === 'ThisExpression' ? hostOf(object)?.owner : object.type === 'ObjectExpression' && object;
  return !!owner && !!instanceMember(owner, NAME)?.fn;
}

export default defineRule({
  name: 'react/no-find-dom-node',
  summary: 'Reach DOM nodes through refs instead of `findDOMNode`.',
  messages: {
    noFindDOMNode: {
      text: '`findDOMNode` is deprecated, and React 19 no longer has it.',
      help: 'Put a `ref` on the element that you need.',
    },
  },
  examples: {
    wrong: ['const scrollTo = (panel) => ReactDOM.findDOMNode(panel).scrollIntoView();'],
    right: ['const scrollTo = (panelRef) => panelRef.current.scrollIntoView();'],
  },
  differences: [
    {
      note: 'A function or method of that name that the file defines is not the one of React DOM.',
      example: 'class Outline {\n  findDOMNode(id) {}\n  jump(id) { this.findDOMNode(id); }\n}',
      findings: 0,
    },
    {
      note: '`findDOMNode` is followed through imports and constants, whatever its name.',
      example: "import { findDOMNode as locate } from 'react-dom';\nlocate(panel).focus();",
      findings: 1,
    },
  ],
  mentions: [NAME],
  create: () => ({
    CallExpression({ callee }, file) {
      const isFound = lastName(callee) === NAME ? !isOwn(file, callee) : originOf(file, callee)?.path.at(-1) === NAME;
      if (isFound) file.report(callee, 'noFindDOMNode');
    },
  }),
});
