import { INSTANCE_LIFECYCLE } from '../../analysis/components/lifecycle.js';
import { membersOf } from '../../analysis/components/members.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { labelOf, MemberOrder } from './member-order.js';

const LIFECYCLE_GROUP = [
  ...'displayName propTypes contextTypes childContextTypes mixins statics defaultProps constructor'.split(' '),
  ...'getDefaultProps state getInitialState getChildContext getDerivedStateFromProps'.split(' '),
  ...[...INSTANCE_LIFECYCLE].filter((name) => name !== 'getChildContext' && name !== 'render'),
];

const entries = option.list(option.string());

export default defineRule({
  name: 'react/sort-comp',
  summary: 'Keep the members of class components in one order.',
  details: [
    'An entry of `order` or of a group is one of:',
    '',
    "- a member's name, or a pattern for names such as `/^on[A-Z]/`;",
    '- `static-variables`, `static-methods`, `instance-variables`, `instance-methods` (fields that hold a function), ' +
      '`type-annotations` (fields with a type and no value), `getters` or `setters`;',
    '- `everything-else`, for members that fit no entry. Without it they come last.',
    '',
    `\`order\` may also name a group. Unless you define it, \`lifecycle\` is: ${LIFECYCLE_GROUP.map((name) => `\`${name}\``).join(', ')}.`,
    '',
    'A member that fits several entries may be placed at any of them. One member is reported for each entry.',
  ].join('\n'),
  options: [
    option.group({
      order: entries
        .default(['static-methods', 'lifecycle', 'everything-else', 'render'])
        .doc('The entries and groups, first to last.'),
      groups: option.record(entries).doc('Named lists of entries, for use in `order`.'),
    }),
  ],
  messages: {
    unsortedProps: {
      text: '`{{name}}` is not in the configured order of class members.',
      help: 'Move it {{side}} `{{other}}`.',
    },
  },
  examples: {
    wrong: ['class Door extends React.Component {\n  render() {}\n  componentDidMount() {}\n}'],
    right: ['class Door extends React.Component {\n  componentDidMount() {}\n  open() {}\n  render() {}\n}'],
  },
  differences: [
    {
      note: 'Each component is judged alone, so a finding in one does not hide the same one in the next.',
      example:
        'class A extends React.Component {\n  render() {}\n  open() {}\n}\nclass B extends React.Component {\n  render() {}\n  open() {}\n}',
      findings: 2,
    },
  ],
  create([{ order, groups }]) {
    const named = new Map<string, readonly string[]>([['lifecycle', LIFECYCLE_GROUP], ...Object.entries(groups ?? {})]);
    const memberOrder = new MemberOrder(order.flatMap((entry) => named.get(entry) ?? entry));
    return {
      Program(_, file) {
        for (const component of file.components.stateful) {
          for (const { member, other } of memberOrder.misplaced(membersOf(component.node))) {
            const side = other.node.start < member.node.start ? 'above' : 'below';
            file.report(member.node, 'unsortedProps', { name: labelOf(member), other: labelOf(other), side });
          }
        }
      },
    };
  },
});
