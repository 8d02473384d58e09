// Which variables of a component keep their value from render to render, and which never do.
import type { FunctionNode, Node } from '../../../syntax/nodes.js';
import { isFunctionOrClass } from '../../code/ancestors.js';
import { staticString, unwrap } from '../../code/expressions.js';
import { freshValueIn } from '../../code/fresh-values.js';
import { calledName } from '../calls.js';
import type { Binding } from '../../scopes/binding.js';
import type { SourceFile } from '../../file/source-file.js';
import { capturesOf, definitionOf } from './captures.js';

/** The hooks that return an array whose second element is always the same function. */
export const WITH_DISPATCHER = new Set(['useState', 'useReducer', 'useActionState', 'useTransition', 'useOptimistic']);

/** The name of the function whose result the variable holds, or is taken from. */
function sourceOf(file: SourceFile, { declaration }: Binding): string | null {
  const value = declaration.type === 'VariableDeclarator' && declaration.init && unwrap(declaration.init);
  return value && value.type === 'CallExpression' ? calledName(file, value) : null;
}

/** Whether the variable is that element of the array that its declaration takes apart. */
const isElement = ({ declaration, identifier }: Binding, place: number): boolean =>
  declaration.type === 'VariableDeclarator' &&
  declaration.id.type === 'ArrayPattern' &&
  declaration.id.elements[place] === identifier;

export const isEffectEvent = (file: SourceFile, binding: Binding): boolean =>
  binding.init !== null && sourceOf(file, binding) === 'useEffectEvent';

export const isState = (file: SourceFile, binding: Binding): boolean =>
  isElement(binding, 0) && sourceOf(file, binding) === 'useState';

export const isStateWithSetter = (file: SourceFile, binding: Binding): boolean => {
  const { parent } = binding.identifier;
  const source = sourceOf(file, binding);
  return (
    (source === 'useState' || source === 'useReducer') &&
    isElement(binding, 0) &&
    parent.type === 'ArrayPattern' &&
    parent.elements.length > 1
  );
};

export const isStateSetter = (file: SourceFile, binding: Binding): boolean =>
  isElement(binding, 1) && sourceOf(file, binding) === 'useState' && binding.isConstant;

export function isPrimitiveConstant(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression') return isPrimitiveConstant(node.argument);
  return node.type === 'Literal' ? node.kind !== 'regex' : staticString(node) !== null;
}

function isStableValue(file: SourceFile, binding: Binding): boolean {
  if (binding.kind === 'const' && binding.init && isPrimitiveConstant(binding.init)) return true;
  const source = sourceOf(file, binding);
  if (source === 'useRef' || source === 'useEffectEvent') return binding.init !== null;
  return source !== null && WITH_DISPATCHER.has(source) && isElement(binding, 1) && binding.isConstant;
}

/** A function that takes only stable values from the render does the same whichever render made it. */
function isStableFunction(file: SourceFile, binding: Binding, component: FunctionNode): boolean {
  const value = binding.kind === 'class' ? null : definitionOf(binding);
  if (!isFunctionOrClass(value) || !binding.isConstant) return false;
  return capturesOf(file, value, component).every((capture) => isStableValue(file, capture.binding));
}

const verdicts = (): Map<Binding, boolean> => new Map();

/** Whether a dependency list may leave the variable out. */
export function isStable(file: SourceFile, binding: Binding, component: FunctionNode): boolean {
  const known = file.fact(verdicts);
  let stable = known.get(binding);
  if (stable === undefined) {
    stable = isStableValue(file, binding) || isStableFunction(file, binding, component);
    known.set(binding, stable);
  }
  return stable;
}

/** What the variable's declaration can make anew each time it runs, such as `object`; null where it makes nothing. */
export function freshValueOf(binding: Binding): string | null {
  const value = definitionOf(binding);
  return value && freshValueIn(value);
}
