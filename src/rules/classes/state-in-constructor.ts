import { instanceHost, runsDirectlyIn } from '../../analysis/components/instance.js';
import { instanceMember } from '../../analysis/components/members.js';
import { accessOn, assignmentTo } from '../../analysis/code/value-uses.js';
import { option } from '../option.js';
import { defineRule, type Listeners } from '../rule.js';

const againstFields: Listeners<'stateInitConstructor'> = {
  Program(_, file) {
    for (const { kind, node } of file.components.stateful) {
      const state = kind === 'class' ? instanceMember(node, 'state') : null;
      if (state?.kind === 'field' && state.value) file.report(state.node, 'stateInitConstructor');
    }
  },
};

const againstConstructors: Listeners<'stateInitClassProp'> = {
  ThisExpression(self, file) {
    const state = accessOn(self, 'state');
    const assignment = state && assignmentTo(state);
    if (!assignment) return;
    const member = instanceHost(file, self)?.member;
    if (member?.kind === 'constructor' && runsDirectlyIn(member, self)) file.report(assignment, 'stateInitClassProp');
  },
};

const FIELD = 'class Door extends React.Component {\n  state = { open: false };\n}';

export default defineRule({
  name: 'react/state-in-constructor',
  summary: 'Set the initial state in one place: the constructor, or a class field.',
  options: [
    option
      .oneOf('always', 'never')
      .default('always')
      .doc('`always` asks for the constructor, and `never` for a class field.'),
  ],
  messages: {
    stateInitConstructor: {
      text: 'The initial state is a class field, but your configuration asks for it in the constructor.',
      help: 'Assign `this.state` in the constructor.',
    },
    stateInitClassProp: {
      text: 'The initial state is set in the constructor, but your configuration asks for a class field.',
      help: 'Write `state = …` in the class body.',
    },
  },
  examples: {
    wrong: [FIELD],
    right: [
      'class Door extends React.Component {\n  constructor(props) {\n    super(props);\n    this.state = { open: false };\n  }\n}',
      { code: FIELD, options: ['never'] },
    ],
  },
  differences: [
    {
      note: 'A field that only gives the type of the state sets nothing.',
      example: {
        code: 'class Door extends React.Component {\n  declare state: DoorState;\n}',
        filename: 'example.tsx',
      },
      findings: 0,
    },
  ],
  create: ([mode]) => (mode === 'always' ? againstFields : againstConstructors),
});
