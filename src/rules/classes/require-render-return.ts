import { instanceMember } from '../../analysis/components/members.js';
import { returnStatements } from '../../analysis/functions/returns.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const holdsJsx = (node: Node): boolean =>
  node.tree.within(node, 'JSXElement').length + node.tree.within(node, 'JSXFragment').length > 0;

export default defineRule({
  name: 'react/require-render-return',
  summary: 'Return something from `render`.',
  messages: {
    noRenderReturn: {
      text: '`render` never returns a value, so the component shows nothing.',
      help: 'Return the elements, or `null` to show nothing on purpose.',
    },
  },
  examples: {
    wrong: ['class Rule extends React.Component {\n  render() {\n    <hr />;\n  }\n}'],
    right: ['class Rule extends React.Component {\n  render() {\n    return <hr />;\n  }\n}'],
  },
  differences: [
    {
      note: 'A `return` without a value does not count where `render` makes elements and returns none of them.',
      example: 'class Rule extends React.Component {\n  render() {\n    return\n      <hr />;\n  }\n}',
      findings: 1,
    },
    {
      note: "Only the component's own `render` counts, not a property of that name somewhere inside it.",
      example: 'class Grid extends React.Component {\n  column = { render: () => <td /> };\n  render() {}\n}',
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      for (const { node } of file.components.stateful) {
        const render = instanceMember(node, 'render');
        if (render?.fn?.body.type !== 'BlockStatement') continue;
        const returns = returnStatements(render.fn);
        // A bare `return` may be meant, but not where elements are written and none is returned.
        const losesElements = !returns.some(({ argument }) => argument) && holdsJsx(render.fn);
        if (returns.length === 0 || losesElements) file.report(render.node, 'noRenderReturn');
      }
    },
  }),
});
