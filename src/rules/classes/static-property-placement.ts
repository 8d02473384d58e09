import { closest, isClass } from '../../analysis/code/ancestors.js';
import { STATIC_PROPERTIES } from '../../analysis/components/lifecycle.js';
import { membersOf } from '../../analysis/components/members.js';
import { memberName, unwrap } from '../../analysis/code/expressions.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const MESSAGE_IDS = {
  'static public field': 'notStaticClassProp',
  'static getter': 'notGetterClassFunc',
  'property assignment': 'declareOutsideClass',
} as const;

type Placement = keyof typeof MESSAGE_IDS;

const placement = option.oneOf('static public field', 'static getter', 'property assignment');

export default defineRule({
  name: 'react/static-property-placement',
  summary: 'Declare `propTypes`, `defaultProps` and the other static properties of a class component in one way.',
  options: [
    placement.default('static public field').doc('How to declare them.'),
    option.group(
      Object.fromEntries([...STATIC_PROPERTIES].map((name) => [name, placement.doc(`How to declare \`${name}\`.`)])),
    ),
  ],
  messages: {
    notStaticClassProp: {
      text: '`{{name}}` should be a static field.',
      help: 'Write `static {{name}} = …` in the class.',
    },
    notGetterClassFunc: {
      text: '`{{name}}` should be a static getter.',
      help: 'Write `static get {{name}}() { … }` in the class.',
    },
    declareOutsideClass: {
      text: '`{{name}}` should be assigned after the class, not in its body.',
      help: 'Assign `{{name}}` to the class below its definition.',
    },
  },
  examples: {
    wrong: ["class Door extends React.Component {}\nDoor.displayName = 'Door';"],
    right: ["class Door extends React.Component {\n  static displayName = 'Door';\n}"],
  },
  differences: [
    {
      note: 'A field that only gives the type of `props` or `context` is no static property.',
      example: { code: 'class Door extends React.Component {\n  declare context: Theme;\n}', filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'Reading a static property does not declare it.',
      example: 'class Door extends React.Component {}\nGate.propTypes = Door.propTypes;',
      findings: 0,
    },
  ],
  create([usual, exceptions]) {
    function check(file: RuleFile, node: Node, name: string | null, actual: Placement | null): void {
      if (name === null || !STATIC_PROPERTIES.has(name)) return;
      const wanted = exceptions[name] ?? usual;
      if (actual !== wanted) file.report(node, MESSAGE_IDS[wanted], { name });
    }
    return {
      ClassBody(body, file) {
        if (file.components.statefulAround(body)?.node !== body.parent) return;
        for (const { node, name, kind, static: isStatic } of membersOf(body.parent)) {
          if (kind === 'field') check(file, node, name, isStatic ? 'static public field' : null);
          else if (kind === 'get' && isStatic) check(file, node, name, 'static getter');
        }
      },
      AssignmentExpression({ left }, file) {
        const target = unwrap(left);
        if (target.type !== 'MemberExpression') return;
        const name = memberName(target);
        if (!name || !STATIC_PROPERTIES.has(name) || closest(target, isClass)) return;
        if (file.components.referredToBy(target.object)?.kind === 'class')
          check(file, target, name, 'property assignment');
      },
    };
  },
});
