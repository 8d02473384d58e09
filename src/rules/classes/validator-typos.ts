// Names in a `propTypes` object that the prop-types package does not have.
import { memberName, unwrap } from '../../analysis/code/expressions.js';
import { originOf } from '../../analysis/modules/imports.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import type { RuleFile } from '../rule.js';

type File = RuleFile<'typoPropType' | 'typoPropTypeChain'>;

const VALIDATORS: ReadonlySet<string> = new Set([
  ...'any array bigint bool element elementType func node number object string symbol'.split(' '),
  ...'arrayOf exact instanceOf objectOf oneOf oneOfType shape'.split(' '),
]);

/** Whether the node is the package, or the `PropTypes` that React once exported. */
function isPackage(file: SourceFile, node: Node): boolean {
  const origin = originOf(file, node);
  const path = origin?.path.filter((name) => name !== 'default').join();
  if (origin?.module === 'prop-types') return path === '' || path === 'PropTypes';
  return origin?.module === 'react' && path === 'PropTypes';
}

/** Checks one validator, and says whether it comes from the package. */
function checkValidator(file: File, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') {
    if (!checkValidator(file, node.callee)) return false;
    for (const argument of node.arguments) checkArgument(file, node.callee, argument);
    return true;
  }
  if (node.type !== 'MemberExpression') return false;
  const name = memberName(node);
  if (name === null) return false;
  if (isPackage(file, node.object)) {
    if (!VALIDATORS.has(name) && name !== 'PropTypes') file.report(node.property, 'typoPropType', { name });
    return true;
  }
  if (!checkValidator(file, node.object)) return false;
  if (name !== 'isRequired') file.report(node.property, 'typoPropTypeChain', { name });
  return true;
}

function checkArgument(file: File, callee: Node, argument: Node): void {
  const name = callee.type === 'MemberExpression' ? memberName(callee) : null;
  if (name === 'shape' || name === 'exact') checkValidators(file, argument);
  else if (name === 'oneOfType' && argument.type === 'ArrayExpression') {
    for (const element of argument.elements) if (element) checkValidator(file, element);
  }
}

export function checkValidators(file: File, expression: Node): void {
  const object = unwrap(expression);
  if (object.type !== 'ObjectExpression') return;
  for (const one of object.properties) if (one.type === 'Property') checkValidator(file, one.value);
}
