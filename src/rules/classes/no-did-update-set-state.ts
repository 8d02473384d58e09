import { defineRule } from '../rule.js';
import { allowsStateAfterCommit, callbackMode, setStateIn } from './set-state-in-method.js';

export default defineRule({
  name: 'react/no-did-update-set-state',
  summary: 'Do not call `setState` in `componentDidUpdate`.',
  details: 'It is silent where `settings.react.version` is 16.3 or later, or is `detect` and finds such a version.',
  options: [callbackMode],
  messages: {
    noSetState: {
      text: 'Setting state in `{{name}}` causes another re-render, which can become an infinite loop.',
      help: 'Derive the value while rendering, or set it in the event handler that causes the change.',
    },
  },
  examples: {
    wrong: [
      {
        code: 'class Tabs extends React.Component {\n  componentDidUpdate() {\n    this.setState({ tab: this.props.first });\n  }\n}',
        settings: { react: { version: '16.2' } },
      },
    ],
    right: ['class Tabs extends React.Component {\n  componentDidUpdate() {\n    this.props.onChange();\n  }\n}'],
  },
  create: ([mode], settings) => (allowsStateAfterCommit(settings) ? {} : setStateIn(['componentDidUpdate'], mode)),
});
