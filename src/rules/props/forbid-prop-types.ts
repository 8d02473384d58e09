import { lastName, memberName, unwrap } from '../../analysis/code/expressions.js';
import { originOf } from '../../analysis/modules/imports.js';
import { shapeObjects, staticObjects } from '../../analysis/props/static-objects.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

function withoutRequired(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' && memberName(node) === 'isRequired' ? unwrap(node.object) : node;
}

/** Whether the validator belongs to a `PropTypes` that is imported from some other package. */
function isForeign(file: SourceFile, validator: Node): boolean {
  if (validator.type !== 'MemberExpression' || validator.object.raw !== 'PropTypes') return false;
  const module = originOf(file, validator.object)?.module;
  return !!module && module !== 'prop-types' && module !== 'react';
}

/** The validator that a declaration uses and, if it is called, those that it is given. */
function validatorsIn(declared: Node): Node[] {
  const node = withoutRequired(declared);
  return node.type === 'CallExpression' ? [...node.arguments.map(withoutRequired), node.callee] : [node];
}

export default defineRule({
  name: 'react/forbid-prop-types',
  summary: 'Declare props with precise validators, not with `any`, `array` or `object`.',
  details:
    'It checks the entries of `propTypes` and of `shape`, and the direct argument of a validator such as `arrayOf`.',
  options: [
    option
      .group({
        forbid: option.list(option.string()).default(['any', 'array', 'object']).doc('The validators to report.'),
        checkContextTypes: option.flag('Also check `contextTypes`.'),
        checkChildContextTypes: option.flag('Also check `childContextTypes`.'),
      })
      .open(),
  ],
  messages: {
    forbiddenPropType: {
      text: 'The project does not allow the validator `{{name}}`.',
      help: 'Describe the value with another one, such as `shape` or `arrayOf`.',
    },
  },
  examples: {
    wrong: ['Tags.propTypes = { tags: PropTypes.array };'],
    right: ['Tags.propTypes = { tags: PropTypes.arrayOf(PropTypes.string) };'],
  },
  differences: [
    {
      note: 'An object that is assigned to some other property declares no props.',
      example: 'schema.fields = { tags: Kinds.array };',
      findings: 0,
    },
    {
      note: 'An argument is forbidden with `isRequired` as it is without.',
      example: 'Rows.propTypes = { rows: PropTypes.arrayOf(PropTypes.object.isRequired) };',
      findings: 1,
    },
  ],
  create([{ forbid, checkContextTypes, checkChildContextTypes }]) {
    const statics = ['propTypes'];
    if (checkContextTypes) statics.push('contextTypes');
    if (checkChildContextTypes) statics.push('childContextTypes');
    return {
      Program(_, file) {
        for (const object of new Set([...staticObjects(file, statics), ...shapeObjects(file)])) {
          for (const declaration of object.properties) {
            if (declaration.type !== 'Property') continue;
            for (const validator of validatorsIn(declaration.value)) {
              const name = lastName(validator);
              if (name && forbid.includes(name) && !isForeign(file, validator))
                file.report(declaration, 'forbiddenPropType', { name });
            }
          }
        }
      },
    };
  },
});
