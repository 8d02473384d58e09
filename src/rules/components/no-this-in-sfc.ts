import { isClass, thisOwner } from '../../analysis/code/ancestors.js';
import { labelOf } from '../../analysis/components/labels.js';
import { memberName, withWrappers } from '../../analysis/code/expressions.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const INSTANCE_MEMBER = /^(?:props|state|context|refs|setState|forceUpdate)$/;

/** Whether `this` has a meaning of its own in the node: a class, a method, or a function that declares it. */
function suppliesThis(node: Node): boolean {
  if (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration') return isClass(node);
  const [first] = node.params;
  return (
    node.parent.type === 'Property' ||
    node.parent.type === 'MethodDefinition' ||
    (first?.type === 'Identifier' && first.name === 'this')
  );
}

export default defineRule({
  name: 'react/no-this-in-sfc',
  summary: 'Do not use `this` in a function component.',
  messages: {
    noThisInSFC: {
      text: '`{{name}}` is a function component, so `this` does not refer to it.',
      help: 'Read props from the parameter, and keep state in hooks.',
    },
  },
  examples: {
    wrong: ['function Price() {\n  return <b>{this.props.amount}</b>;\n}'],
    right: ['function Price(props) {\n  return <b>{props.amount}</b>;\n}'],
  },
  differences: [
    {
      note: 'A `this` that belongs to a class, a method or a callback, inside or around the component, is not reported.',
      example:
        'function Chart() {\n  const axis = { format() { return this.value; } };\n  return <Plot axis={axis} />;\n}',
      findings: 0,
    },
  ],
  create: () => ({
    ThisExpression(self, file) {
      const { parent, role } = withWrappers(self);
      if (parent?.type !== 'MemberExpression' || role !== 'object') return;
      const component = file.components.around(self);
      if (component?.kind !== 'function' || component.place.kind === 'property' || component.place.kind === 'field')
        return;
      const owner = thisOwner(self);
      if (owner && suppliesThis(owner)) return;
      // Whoever calls an inner function chooses its `this`: only an instance's members show a slip there.
      if (owner && owner.index > component.node.index && !INSTANCE_MEMBER.test(memberName(parent) ?? '')) return;
      file.report(parent, 'noThisInSFC', { name: labelOf(component) });
    },
  }),
});
