import { defineRule } from '../rule.js';
import { callbackMode, setStateIn } from './set-state-in-method.js';

export default defineRule({
  name: 'react/no-will-update-set-state',
  summary: 'Do not call `setState` in `componentWillUpdate`.',
  details: 'From React 16.3 it also checks `UNSAFE_componentWillUpdate`.',
  options: [callbackMode],
  messages: {
    noSetState: {
      text: 'Setting state in `{{name}}` starts an update in the middle of another.',
      help: 'Derive the value in `getDerivedStateFromProps` or while rendering.',
    },
  },
  examples: {
    wrong: [
      {
        code: 'class Tabs extends React.Component {\n  componentWillUpdate() {\n    this.setState({ tab: this.props.first });\n  }\n}',
        settings: { react: { version: '16.2' } },
      },
    ],
    right: ['class Tabs extends React.Component {\n  componentWillUpdate() {\n    this.props.onChange();\n  }\n}'],
  },
  create: ([mode], settings) =>
    setStateIn(['componentWillUpdate', ...(settings.reactAtLeast(16, 3) ? ['UNSAFE_componentWillUpdate'] : [])], mode),
});
