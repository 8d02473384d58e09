import { instanceHost } from '../../analysis/components/instance.js';
import { unwrap } from '../../analysis/code/expressions.js';
import { callOn } from '../../analysis/code/value-uses.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-set-state',
  summary: 'Keep state out of class components.',
  details: 'For projects that keep all state in a store.',
  messages: {
    noSetState: {
      text: '`setState` keeps state inside the component, but your configuration asks for state to be kept in a store.',
      help: 'Put the value in the store and receive it as a prop.',
    },
  },
  examples: {
    wrong: ['class Door extends React.Component {\n  open = () => this.setState({ open: true });\n}'],
    right: ['class Door extends React.Component {\n  open = () => this.props.onOpen();\n}'],
  },
  create: () => ({
    ThisExpression(self, file) {
      const call = callOn(self, 'setState');
      if (call && instanceHost(file, self)) file.report(unwrap(call.callee), 'noSetState');
    },
  }),
});
