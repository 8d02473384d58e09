import { defineRule } from '../rule.js';
import { allowsStateAfterCommit, callbackMode, setStateIn } from './set-state-in-method.js';

export default defineRule({
  name: 'react/no-did-mount-set-state',
  summary: 'Do not call `setState` in `componentDidMount`.',
  details: 'It is silent where `settings.react.version` is 16.3 or later, or is `detect` and finds such a version.',
  options: [callbackMode],
  messages: {
    noSetState: {
      text: 'Setting state in `{{name}}` renders the component a second time.',
      help: 'Use this value as the initial state.',
    },
  },
  examples: {
    wrong: [
      {
        code: 'class Tabs extends React.Component {\n  componentDidMount() {\n    this.setState({ tab: this.props.first });\n  }\n}',
        settings: { react: { version: '16.2' } },
      },
    ],
    right: ['class Tabs extends React.Component {\n  componentDidMount() {\n    this.props.onChange();\n  }\n}'],
  },
  create: ([mode], settings) => (allowsStateAfterCommit(settings) ? {} : setStateIn(['componentDidMount'], mode)),
});
