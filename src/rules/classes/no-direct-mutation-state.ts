import { instanceHost, runsDirectlyIn } from '../../analysis/components/instance.js';
import { withWrappers } from '../../analysis/code/expressions.js';
import { accessOn, isWrittenOrDeleted } from '../../analysis/code/value-uses.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-direct-mutation-state',
  summary: 'Change state through `setState`, not by writing to `this.state`.',
  details: 'A constructor may write to `this.state`, but a callback that it creates may not.',
  messages: {
    noDirectMutation: {
      text: 'This mutates `this.state`, so React does not re-render and a later update may overwrite the change.',
      help: 'Pass the change to `this.setState`.',
    },
  },
  examples: {
    wrong: ['class Door extends React.Component {\n  open() {\n    this.state.open = true;\n  }\n}'],
    right: ['class Door extends React.Component {\n  open() {\n    this.setState({ open: true });\n  }\n}'],
  },
  differences: [
    {
      note: '`delete`, destructuring and writes through a TypeScript cast are mutations too.',
      example: 'class Form extends React.Component {\n  clear() {\n    delete this.state.errors.name;\n  }\n}',
      findings: 1,
    },
    {
      note: 'Every function that a constructor creates runs later, whether or not it is the argument of a call.',
      example:
        'class Door extends React.Component {\n  constructor() {\n    super();\n    this.open = () => { this.state.open = true; };\n  }\n}',
      findings: 1,
    },
    {
      note: 'In the method of another object, `this` is that object and not the component.',
      example: 'class Game extends React.Component {\n  clock = { state: {}, tick() { this.state.ticks++; } };\n}',
      findings: 0,
    },
  ],
  mentions: ['state'],
  create: () => ({
    ThisExpression(self, file) {
      const state = accessOn(self, 'state');
      if (!state) return;
      let target = state;
      for (let next = accessOn(target); next; next = accessOn(target)) target = next;
      if (!isWrittenOrDeleted(target)) return;
      const member = instanceHost(file, self)?.member;
      if (!member || (member.kind === 'constructor' && runsDirectlyIn(member, self))) return;
      file.report(withWrappers(target).parent?.type === 'UpdateExpression' ? state : target.object, 'noDirectMutation');
    },
  }),
});
