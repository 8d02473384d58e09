import type { StatefulComponent } from '../../analysis/components/component.js';
import { instanceReferences } from '../../analysis/components/instance.js';
import {
  CREATE_CLASS_LIFECYCLE,
  INSTANCE_LIFECYCLE,
  INSTANCE_PROPERTIES,
  STATIC_PROPERTIES,
} from '../../analysis/components/lifecycle.js';
import { membersOf } from '../../analysis/components/members.js';
import { keyName, memberName } from '../../analysis/code/expressions.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { accessOn, assignmentTo, patternOf } from '../../analysis/code/value-uses.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const USED_BY_REACT = {
  class: new Set([...INSTANCE_LIFECYCLE, ...INSTANCE_PROPERTIES, 'constructor']),
  createClass: new Set([
    ...INSTANCE_LIFECYCLE,
    ...CREATE_CLASS_LIFECYCLE,
    ...STATIC_PROPERTIES,
    'mixins',
    'statics',
    'constructor',
  ]),
};

/** The keys that define a member, or assign to one, that the component never reads. */
function unusedKeys(file: SourceFile, component: StatefulComponent): [key: Node, name: string][] {
  const defined: [Node, string | null][] = [];
  const read = new Set<string | null>();
  for (const member of membersOf(component.node)) if (!member.static) defined.push([member.node.key, member.name]);
  for (const self of instanceReferences(file, component)) {
    for (const one of patternOf(self)?.properties ?? []) if (one.type === 'Property') read.add(keyName(one));
    const access = accessOn(self);
    if (!access) continue;
    if (assignmentTo(access)?.operator === '=') {
      defined.push([access.property, memberName(access)]);
    } else {
      read.add(memberName(access));
    }
  }
  for (const { object, property } of file.tree.within(component.node, 'JSXMemberExpression')) {
    if (object.raw === 'this') read.add(property.name);
  }
  return defined.filter(
    (one): one is [Node, string] => one[1] !== null && !read.has(one[1]) && !USED_BY_REACT[component.kind].has(one[1]),
  );
}

const help = 'Remove it, unless other code reaches it through a ref or a subclass.';

export default defineRule({
  name: 'react/no-unused-class-component-methods',
  summary: 'Remove the methods and fields that a class component never reads.',
  details: 'Only uses inside the component count. Static members and those that React uses are not reported.',
  messages: {
    unused: { text: 'The component never reads `{{name}}`.', help },
    unusedWithClass: { text: '`{{className}}` never reads `{{name}}`.', help },
  },
  examples: {
    wrong: ['class Door extends React.Component {\n  open() {}\n  render() {\n    return <button />;\n  }\n}'],
    right: [
      'class Door extends React.Component {\n  open() {}\n  render() {\n    return <button onClick={this.open} />;\n  }\n}',
    ],
  },
  differences: [
    {
      note: 'A member is used where it is a tag, or is read through a cast or an alias of `this`.',
      example:
        'class List extends React.Component {\n  Row = () => <li />;\n  render() {\n    return <this.Row />;\n  }\n}',
      findings: 0,
    },
    {
      note: 'React uses `props` and `context`, and in `createReactClass` also `propTypes`, `displayName` and `statics`.',
      example: "const Rule = createReactClass({ displayName: 'Rule', propTypes: {} });",
      findings: 0,
    },
    {
      note: 'Private names are checked too, and so are class expressions that are not passed to a wrapper.',
      example: 'const Door = class extends React.Component {\n  #open() {}\n};',
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        // A wrapper such as `withFocusOutside(class …)` may call any method through a ref.
        if (component.kind === 'class' && component.node.role === 'arguments') continue;
        const className = component.kind === 'class' ? component.node.id?.name : undefined;
        for (const [key, name] of unusedKeys(file, component)) {
          if (className) file.report(key, 'unusedWithClass', { name, className });
          else file.report(key, 'unused', { name });
        }
      }
    },
  }),
});
