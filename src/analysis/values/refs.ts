// Which values are refs.
import type { Identifier, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { lastName, memberName, unwrap, withBranching } from '../code/expressions.js';
import { isHookName } from '../components/names.js';
import { placeOf } from '../components/place.js';
import { remembered } from '../file/remembered.js';
import type { SourceFile } from '../file/source-file.js';
import { parametersOf } from '../functions/parameters.js';
import { attributeName } from '../jsx/jsx.js';
import type { Binding } from '../scopes/binding.js';
import { hookCalledBy, isReactsOwn } from './hook-names.js';
import { isRenderFunction, outlivesRenders } from './render-functions.js';

const isRefName = (name: string | null): boolean => name !== null && (name === 'ref' || name.endsWith('Ref'));

/** Whether the expression is the value of a `ref` attribute. */
export function isGivenAsRef(node: Node): boolean {
  const { parent } = withBranching(node);
  const attribute = parent?.type === 'JSXExpressionContainer' ? parent.parent : null;
  return attribute?.type === 'JSXAttribute' && attributeName(attribute) === 'ref';
}

function createsRef(file: SourceFile, node: Node): boolean {
  const call = unwrap(node);
  if (call.type !== 'CallExpression') return false;
  return (hookCalledBy(file, call) === 'useRef' && isReactsOwn(file, call)) || lastName(call.callee) === 'createRef';
}

function isForwardedRef(file: SourceFile, { declaration, identifier }: Binding): boolean {
  if (!isFunction(declaration) || parametersOf(declaration)[1] !== identifier) return false;
  return isRenderFunction(file, declaration) && !isHookName(placeOf(declaration).name);
}

const holdsRef = remembered((file, binding: Binding): boolean => {
  const { init, name } = binding;
  if (outlivesRenders(file, binding)) return false;
  if (isRefName(name) || (init && createsRef(file, init)) || isForwardedRef(file, binding)) return true;
  return file.mentions('ref') && binding.references.some(isGivenAsRef);
});

function namesRef(file: SourceFile, name: Identifier): boolean {
  const binding = file.scopes.resolve(name);
  return binding !== null && holdsRef(file, binding);
}

/**
 * Whether the expression is a ref of a component or hook: it comes from `useRef`, is named `ref` or `…Ref`, is a
 * component's second parameter, or goes into a `ref` attribute.
 */
export function isRef(file: SourceFile, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return namesRef(file, node);
  return node.type === 'MemberExpression' ? isRefName(memberName(node)) : createsRef(file, node);
}
