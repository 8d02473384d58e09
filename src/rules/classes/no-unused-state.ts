import { stateUse } from '../../analysis/components/state.js';
import { keyName } from '../../analysis/code/expressions.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-unused-state',
  summary: 'Remove the state fields that a class component never reads.',
  details:
    'A component that passes its whole state to other code, or reads `this.state[key]`, may use any field and is not checked.',
  messages: {
    unusedStateField: {
      text: 'The state field `{{name}}` is set but never read, so it only causes re-renders.',
      help: 'Remove the field, or use it.',
    },
  },
  examples: {
    wrong: [
      'class Door extends React.Component {\n  state = { open: false };\n  render() {\n    return <dialog />;\n  }\n}',
    ],
    right: [
      'class Door extends React.Component {\n  state = { open: false };\n  render() {\n    return <dialog open={this.state.open} />;\n  }\n}',
    ],
  },
  differences: [
    {
      note: 'A variable that shadows an alias of the state is not the state.',
      example:
        'class Log extends React.Component {\n  state = { size: 0 };\n  sum() {\n    const { state } = this;\n    return logs.map((state) => state.size);\n  }\n}',
      findings: 1,
    },
    {
      note: 'State that is passed as a prop, returned or stored may be read elsewhere.',
      example:
        "class Themes extends React.Component {\n  state = { hue: 'red' };\n  render() {\n    return <Theme.Provider value={this.state} />;\n  }\n}",
      findings: 0,
    },
    {
      note: 'The state parameter of a lifecycle method or updater is followed in every form, destructured too.',
      example:
        'class Log extends React.Component {\n  state = { size: 0 };\n  componentDidUpdate(props, { size }) {\n    report(size);\n  }\n}',
      findings: 0,
    },
    {
      note: 'Fields are found in every branch and `return` of an update.',
      example:
        'class Log extends React.Component {\n  clear() {\n    this.setState(() => { return { size: 0 }; });\n  }\n}',
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        const { written, read } = stateUse(file, component);
        if (!read) continue;
        for (const field of written) {
          const name = keyName(field) as string;
          if (!read.has(name)) file.report(field, 'unusedStateField', { name });
        }
      }
    },
  }),
});
