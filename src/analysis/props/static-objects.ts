// The object literals that are given as `propTypes` or another static, whoever they are given to.
import type { Expression, Node, ObjectExpression } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { lastName } from '../code/expressions.js';
import { assignmentTo } from '../code/value-uses.js';
import { returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';
import { withoutPropWrappers } from './prop-wrappers.js';
import { membersNamed } from './static-names.js';

function objectOf(file: SourceFile, expression: Expression): ObjectExpression[] {
  const value = withoutPropWrappers(file, expression);
  return value.type === 'ObjectExpression' ? [value] : [];
}

/**
 * Those of assignments, properties, class fields and methods, behind constants and prop wrappers; each once. `counts`
 * may turn down a property or class member.
 */
export function staticObjects(
  file: SourceFile,
  names: readonly string[],
  counts: (member: Node) => boolean = () => true,
): Set<ObjectExpression> {
  const values: Node[] = [];
  for (const member of membersNamed(file.tree, names)) {
    if (member.type === 'MemberExpression') {
      const assignment = assignmentTo(member);
      if (assignment) values.push(assignment.right);
    } else if (member.value && member.parent.type !== 'ObjectPattern' && counts(member)) values.push(member.value);
  }
  const results = values.flatMap((value) => (isFunction(value) ? returnedExpressions(value) : (value as Expression)));
  return new Set(results.flatMap((result) => objectOf(file, result)));
}

/** The object literals that are passed to `shape`. */
export function shapeObjects(file: SourceFile): ObjectExpression[] {
  if (!file.mentions('shape')) return [];
  return file.tree.all('CallExpression').flatMap(({ callee, arguments: [fields] }) => {
    if (lastName(callee) !== 'shape' || !fields || fields.type === 'SpreadElement') return [];
    // `object().shape({ … })` is how schema libraries write it.
    return callee.type === 'MemberExpression' && callee.object.type === 'CallExpression' ? [] : objectOf(file, fields);
  });
}
