import { closest } from '../../analysis/code/ancestors.js';
import { unwrap } from '../../analysis/code/expressions.js';
import { assignmentTo } from '../../analysis/code/value-uses.js';
import { membersNamed, namesPropTypes } from '../../analysis/props/static-names.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

function declaresPropTypes(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return namesPropTypes(unwrap(node.left));
  return node.type !== 'MemberExpression' && namesPropTypes(node);
}

export default defineRule({
  name: 'react/forbid-foreign-prop-types',
  summary: 'Do not read the `propTypes` of a component, which a production build may strip.',
  options: [
    option.group({ allowInPropTypes: option.flag('Allow it inside other `propTypes`, which are stripped too.') }),
  ],
  messages: {
    forbiddenPropType: {
      text: 'This reads `propTypes`, which a production build may have stripped.',
      help: 'Export the validators under a name of their own, and import that.',
    },
  },
  examples: {
    wrong: ['const names = Object.keys(Photo.propTypes);'],
    right: ["import { photoPropTypes } from './Photo';\nconst names = Object.keys(photoPropTypes);"],
  },
  differences: [
    {
      note: '`allowInPropTypes` also covers static getters and the `propTypes` of `createReactClass`.',
      example: {
        code: 'createReactClass({ propTypes: { ...Photo.propTypes } });',
        options: [{ allowInPropTypes: true }],
      },
      findings: 0,
    },
  ],
  mentions: ['propTypes'],
  create: ([{ allowInPropTypes }]) => ({
    Program({ tree }, file) {
      for (const access of membersNamed(tree, ['propTypes'])) {
        if (access.type !== 'MemberExpression' || assignmentTo(access)) continue;
        if (!allowInPropTypes || !closest(access, declaresPropTypes)) file.report(access.property, 'forbiddenPropType');
      }
    },
    ObjectPattern({ properties }, file) {
      const property = properties.find(namesPropTypes);
      if (property) file.report(property, 'forbiddenPropType');
    },
  }),
});
