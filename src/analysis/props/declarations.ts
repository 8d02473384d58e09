// Questions about the node that declares a prop.
import type { Span } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import type { PropDeclaration } from './prop-set.js';
import { isFlowFile } from './type-props.js';

const isFlowMember = (file: SourceFile, node: PropDeclaration): boolean =>
  (node.type === 'TSPropertySignature' || node.type === 'TSMethodSignature') && isFlowFile(file);

/** `name?: never` forbids a prop. */
export const isForbidden = (node: PropDeclaration): boolean =>
  node.type === 'TSPropertySignature' && node.typeAnnotation?.typeAnnotation.type === 'TSNeverKeyword';

/** The whole declaration. A member of a Flow type ends before its separator, and one of TypeScript after it. */
export function declarationSpan(file: SourceFile, node: PropDeclaration): Span {
  const last = isFlowMember(file, node) ? file.tree.childrenOf(node).at(-1) : undefined;
  const isSeparated = last !== undefined && /[,;]/.test(file.text.charAt(node.end - 1));
  return isSeparated ? { start: node.start, end: last.end } : node;
}

/** The key, or the whole declaration for an assignment and in Flow. */
export const nameSpan = (file: SourceFile, node: PropDeclaration): Span =>
  node.type === 'AssignmentExpression' || isFlowMember(file, node) ? declarationSpan(file, node) : node.key;
