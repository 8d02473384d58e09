import { instanceMember } from '../../analysis/components/members.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-redundant-should-component-update',
  summary: 'Do not define `shouldComponentUpdate` in a `PureComponent`.',
  messages: {
    noShouldCompUpdate: {
      text: '`shouldComponentUpdate` overrides the shallow comparison of `PureComponent`, which makes extending it pointless.',
      help: 'Extend `Component`, or remove the method.',
    },
  },
  examples: {
    wrong: ['class Row extends React.PureComponent {\n  shouldComponentUpdate() {\n    return false;\n  }\n}'],
    right: ['class Row extends React.Component {\n  shouldComponentUpdate() {\n    return false;\n  }\n}'],
  },
  create: () => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        if (component.kind !== 'class' || !component.pure) continue;
        if (instanceMember(component.node, 'shouldComponentUpdate')) file.report(component.node, 'noShouldCompUpdate');
      }
    },
  }),
});
