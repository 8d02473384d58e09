import type { StatefulComponent } from '../../analysis/components/component.js';
import { instanceMember } from '../../analysis/components/members.js';
import { lastName } from '../../analysis/code/expressions.js';
import type { Expression, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const isPureMixin = (node: Node | null | undefined): boolean => !!node && lastName(node) === 'PureRenderMixin';

/** `@reactMixin.decorate(PureRenderMixin)`. */
const addsPureMixin = (decorator: Expression): boolean =>
  decorator.type === 'CallExpression' &&
  lastName(decorator.callee) === 'decorate' &&
  isPureMixin(decorator.arguments[0]);

function skipsUpdates(component: StatefulComponent, allowed: readonly string[]): boolean {
  if (instanceMember(component.node, 'shouldComponentUpdate')) return true;
  if (component.kind === 'createClass') {
    const mixins = instanceMember(component.node, 'mixins')?.value;
    return mixins?.type === 'ArrayExpression' && mixins.elements.some(isPureMixin);
  }
  const isAllowed = (decorator: Expression): boolean =>
    allowed.includes((decorator.type === 'CallExpression' ? decorator.callee : decorator).raw);
  return (
    component.pure ||
    component.node.decorators.some(({ expression }) => addsPureMixin(expression) || isAllowed(expression))
  );
}

export default defineRule({
  name: 'react/require-optimization',
  summary: 'Make every class component skip unnecessary re-renders.',
  options: [
    option.group({
      allowDecorators: option
        .list(option.string())
        .default([])
        .doc('Decorators that make a class skip unnecessary re-renders.'),
    }),
  ],
  messages: {
    noShouldComponentUpdate: {
      text: 'This component re-renders whenever its parent does, even with the same props.',
      help: 'Extend `PureComponent`, or define `shouldComponentUpdate`.',
    },
  },
  examples: {
    wrong: ['class Row extends React.Component {}'],
    right: [
      'class Row extends React.PureComponent {}',
      { code: '@pure\nclass Row extends React.Component {}', options: [{ allowDecorators: ['pure'] }] },
    ],
  },
  differences: [
    {
      note: 'A function component is never reported, however it is wrapped.',
      example: 'const Field = React.memo(React.forwardRef((props, ref) => <input ref={ref} />));',
      findings: 0,
    },
    {
      note: '`shouldComponentUpdate` counts as a class field too.',
      example: 'class Row extends React.Component {\n  shouldComponentUpdate = () => false;\n}',
      findings: 0,
    },
    {
      note: 'A class expression or `createReactClass` object is not excused by having some method.',
      example: 'const Rule = createReactClass({ render() { return <hr />; } });',
      findings: 1,
    },
  ],
  create: ([{ allowDecorators }]) => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        if (!skipsUpdates(component, allowDecorators)) file.report(component.node, 'noShouldComponentUpdate');
      }
    },
  }),
});
