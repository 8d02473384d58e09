import { LEGACY_LIFECYCLE } from '../../analysis/components/lifecycle.js';
import { membersOf } from '../../analysis/components/members.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-unsafe',
  summary: 'Avoid the lifecycle methods that are unsafe in concurrent rendering.',
  details: 'It applies from React 16.3, which brought the `UNSAFE_` names and their replacements.',
  options: [option.group({ checkAliases: option.flag('Also report the names without the prefix `UNSAFE_`.') })],
  messages: {
    unsafeMethod: {
      text: 'React may call `{{method}}` several times for one update, or for one that it then discards.',
      help: 'Move the work to `{{successor}}`.',
    },
  },
  examples: {
    wrong: ['class Feed extends React.Component {\n  UNSAFE_componentWillMount() {\n    subscribe(this);\n  }\n}'],
    right: ['class Feed extends React.Component {\n  componentDidMount() {\n    subscribe(this);\n  }\n}'],
  },
  create([{ checkAliases }], settings) {
    if (!settings.reactAtLeast(16, 3)) return {};
    const successors = new Map(checkAliases ? LEGACY_LIFECYCLE : []);
    for (const [name, successor] of LEGACY_LIFECYCLE) successors.set(`UNSAFE_${name}`, successor);
    return {
      Program(_, file) {
        for (const component of file.components.stateful) {
          for (const { name, node, static: isStatic } of membersOf(component.node)) {
            const successor = name && !isStatic && successors.get(name);
            if (successor) file.report(node, 'unsafeMethod', { method: name, successor });
          }
        }
      },
    };
  },
});
