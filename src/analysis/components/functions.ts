// Whether a function is a component, and why.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../ancestors.js';
import { lastName } from '../expressions.js';
import type { SourceFile } from '../source-file.js';
import { isComponentName, isHookName } from './names.js';
import { DATA, ELEMENT, MARKUP, NULL, outputOf, returnsElement } from './output.js';
import { placeOf, type Place } from './place.js';
import { isMounted } from './uses.js';

const COMPONENT_TYPE = /^(?:V?FC|SFC|(?:Void)?FunctionComponent|StatelessComponent|ComponentType|NextPage)$/;

/** Whether the variable in that place is annotated with one of the types of a function component. */
export function hasComponentType({ holder }: Place): boolean {
  const type = holder.type === 'Identifier' ? holder.typeAnnotation?.typeAnnotation : null;
  if (type?.type !== 'TSTypeReference') return false;
  const name = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return name.type === 'Identifier' && COMPONENT_TYPE.test(name.name);
}

/** Whether the function calls a hook in its own body. */
export const callsHooks = (fn: FunctionNode): boolean =>
  fn.tree
    .within(fn, 'CallExpression')
    .some((call) => isHookName(lastName(call.callee)) && enclosingFunction(call) === fn);

/** A function under a component's name needs little more: any sign that React is to render it. */
function isNamedComponent(file: SourceFile, fn: FunctionNode, place: Place): boolean {
  const output = outputOf(file, fn);
  if (output & (ELEMENT | MARKUP) || (output & NULL && !(output & DATA))) return true;
  return hasComponentType(place) || (!(output & DATA) && callsHooks(fn));
}

/** A returned function is what a higher-order component makes, unless its maker is a lower-case callback. */
function isReturnedComponent(file: SourceFile, fn: FunctionNode, holder: Node): boolean {
  if (fn.id) return isComponentName(fn.id.name) && returnsElement(file, fn);
  const maker = holder.type === 'ArrowFunctionExpression' ? holder : enclosingFunction(holder);
  const owner = maker?.parent.type;
  if (maker && (owner === 'Property' || owner === 'AssignmentExpression')) {
    const { kind, name } = placeOf(maker);
    if (kind === 'member' || !isComponentName(name)) return false;
  }
  return returnsElement(file, fn);
}

function isPropertyComponent(file: SourceFile, fn: FunctionNode, { name, holder }: Place): boolean {
  if (holder.type !== 'Property' || holder.kind !== 'init') return false;
  const key = holder.key.type === 'Identifier' ? holder.key.name : null;
  const isCallback = key !== null && !isComponentName(key) && fn.params.length > 0;
  if (fn.id) return !isCallback && isComponentName(fn.id.name) && (outputOf(file, fn) & (ELEMENT | NULL)) !== 0;
  return (holder.computed && name === null ? !isCallback : isComponentName(key)) && returnsElement(file, fn);
}

function isDefinedAsComponent(file: SourceFile, fn: FunctionNode, place: Place): boolean {
  switch (place.kind) {
    case 'declaration':
    case 'variable':
      return isComponentName(place.name) && isNamedComponent(file, fn, place);
    case 'member':
      return isComponentName(fn.id?.name ?? place.name) && isNamedComponent(file, fn, place);
    case 'export': {
      if (fn.id) return isComponentName(fn.id.name) && isNamedComponent(file, fn, place);
      const output = outputOf(file, fn);
      return (
        (output & ELEMENT) !== 0 ||
        (output === NULL && fn.parent.type !== 'ExportDefaultDeclaration') ||
        (output === NULL && fn.type === 'FunctionDeclaration')
      );
    }
    case 'property':
      return isPropertyComponent(file, fn, place);
    case 'returned':
      return isReturnedComponent(file, fn, place.holder);
    default:
      return false;
  }
}

/** The verdict on a function that no wrapper takes. Its uses are looked at only where its definition leaves doubt. */
export function isFunctionComponent(file: SourceFile, fn: FunctionNode, place: Place): boolean {
  if (fn.async && fn.generator) return false;
  return (!place.isBranch && isDefinedAsComponent(file, fn, place)) || isMounted(file, place);
}
