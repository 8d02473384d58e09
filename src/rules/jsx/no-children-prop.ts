import { isFunction } from '../../analysis/code/ancestors.js';
import type { Element } from '../../analysis/jsx/elements.js';
import { unwrap } from '../../analysis/code/expressions.js';
import type { Node } from '../../syntax/nodes.js';
import { onElements, onElementsWith } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const isWrittenFunction = (node: Node | null | undefined): boolean => !!node && isFunction(unwrap(node));

export default defineRule({
  name: 'react/no-children-prop',
  summary: 'Nest children in their element instead of passing a `children` prop.',
  options: [
    option.group({
      allowFunctions: option.flag('Require a function to be passed as the `children` prop instead of being nested.'),
    }),
  ],
  messages: {
    nestChildren: { text: '`children` is passed as a prop.', help: 'Put the children between the tags.' },
    passChildrenAsArgs: { text: '`children` is passed among the props.', help: 'Pass the children after the props.' },
    nestFunction: { text: 'A function is nested as a child.', help: 'Pass it as the `children` prop.' },
    passFunctionAsArgs: { text: 'A function is passed as a child argument.', help: 'Pass it as the `children` prop.' },
  },
  examples: {
    wrong: [
      '<Card children="Welcome" />;',
      "React.createElement(Card, { children: 'Welcome' });",
      { code: '<Query>{(rows) => rows.length}</Query>;', options: [{ allowFunctions: true }] },
    ],
    right: ['<Card>Welcome</Card>;', "React.createElement(Card, null, 'Welcome');"],
  },
  differences: [
    {
      note: "In `createElement`, the key `'children'` is the prop, and the computed key `[children]` is not.",
      example: "React.createElement(Card, { 'children': 'Welcome' });",
      findings: 1,
    },
    {
      note: 'With `allowFunctions`, a nested function is also found where it has a line of its own.',
      example: { code: '<Query>\n  {(rows) => rows.length}\n</Query>;', options: [{ allowFunctions: true }] },
      findings: 1,
    },
  ],
  create([{ allowFunctions }]) {
    function check(element: Element, file: RuleFile): void {
      const prop = element.ownProp('children');
      if (prop && !(allowFunctions && isWrittenFunction(prop.value))) {
        if (element.isCall) file.report(element.node, 'passChildrenAsArgs');
        else file.report(prop.node, 'nestChildren');
      }
      if (!allowFunctions || (prop && element.isCall)) return;
      const { children } = element;
      if (children.length === 1 && isWrittenFunction(children[0])) {
        file.report(element.node, element.isCall ? 'passFunctionAsArgs' : 'nestFunction');
      }
    }
    return allowFunctions ? onElements(check) : onElementsWith('children', check);
  },
});
