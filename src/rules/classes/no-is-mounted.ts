import { hostOf } from '../../analysis/components/instance.js';
import { instanceMember } from '../../analysis/components/members.js';
import { unwrap } from '../../analysis/code/expressions.js';
import { callOn } from '../../analysis/code/value-uses.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-is-mounted',
  summary: 'Cancel pending work on unmount instead of asking `this.isMounted()`.',
  details: 'It applies to every class and object, because a mixin or a subclass does not look like a component.',
  messages: {
    noIsMounted: {
      text: '`isMounted` does not exist in class components, and it hides work that goes on after unmounting.',
      help: 'Cancel the work in `componentWillUnmount`.',
    },
  },
  examples: {
    wrong: [
      'class Feed extends React.Component {\n  show(posts) {\n    if (this.isMounted()) this.setState({ posts });\n  }\n}',
    ],
    right: ['class Feed extends React.Component {\n  componentWillUnmount() {\n    this.request.abort();\n  }\n}'],
  },
  differences: [
    {
      note: 'A class or object that defines `isMounted` calls its own method, not that of React.',
      example: 'class Disk {\n  isMounted() { return true; }\n  read() { return this.isMounted(); }\n}',
      findings: 0,
    },
    {
      note: 'Class fields are checked like methods.',
      example: 'class Feed extends React.Component {\n  isLive = () => this.isMounted();\n}',
      findings: 1,
    },
  ],
  mentions: ['isMounted'],
  create: () => ({
    ThisExpression(self, file) {
      const call = callOn(self, 'isMounted');
      const host = call && hostOf(self);
      if (host && !instanceMember(host.owner, 'isMounted')) file.report(unwrap(call.callee), 'noIsMounted');
    },
  }),
});
