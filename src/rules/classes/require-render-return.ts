import { instanceMember } from '../../analysis/components/members.js';
import { returnStatements } from '../../analysis/functions/returns.js';
import { defineRule } from '../rule.js';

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
        if (returnStatements(render.fn).length === 0) file.report(render.node, 'noRenderReturn');
      }
    },
  }),
});
