// Whether a function is a component, and why.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import { lastName } from '../code/expressions.js';
import { parametersOf, propsParameter } from '../functions/parameters.js';
import { hasJsx } from '../jsx/jsx.js';
import { PROPS_ARGUMENT } from '../props/component-types.js';
import type { SourceFile } from '../file/source-file.js';
import { isComponentName, isHookName, isRenderName } from './names.js';
import { DATA, ELEMENT, MARKUP, NULL, outputOf, returnsElement } from './output.js';
import { placeOf, type Place } from './place.js';
import { isCalledAt, isMounted, usesOfPlace } from './uses.js';

/** Why a function is no component. */
export type Objection =
  | 'asyncGenerator'
  | 'branch'
  | 'lowerCase'
  | 'noOutput'
  | 'callback'
  | 'invoked'
  | 'renderProp'
  | 'method'
  | 'curried'
  | 'unnamed';

/** The type of a component that the variable in that place is annotated with, such as `FC`. */
export function componentTypeOf({ holder }: Pick<Place, 'holder'>): string | null {
  const type = holder.type === 'Identifier' ? holder.typeAnnotation?.typeAnnotation : null;
  if (type?.type !== 'TSTypeReference') return null;
  const name = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return name.type === 'Identifier' && PROPS_ARGUMENT.has(name.name) ? name.name : null;
}

/** Whether the function calls a hook in its own body. */
export const callsHooks = (fn: FunctionNode): boolean =>
  fn.tree
    .within(fn, 'CallExpression')
    .some((call) => isHookName(lastName(call.callee)) && enclosingFunction(call) === fn);

/** React passes the props, and at most a ref or the legacy context beside them. */
const takesProps = (fn: FunctionNode): boolean =>
  parametersOf(fn).length <= 2 && propsParameter(fn)?.type !== 'RestElement';

const looksLikeReactFile = ({ tree, text }: SourceFile): boolean => hasJsx(tree) || /react|prop|children/i.test(text);

/** A component may render nothing; but so may any function return `null`. */
function rendersNothing(file: SourceFile, name: string, output: number): boolean {
  if (!(output & NULL) || output & DATA || /^[A-Z\d_]{4,}$/.test(name)) return false;
  return output === NULL || file.fact(looksLikeReactFile);
}

/** A function under a component's name needs little more: any sign that React is to render it. */
function judgeNamed(file: SourceFile, fn: FunctionNode, place: Place, name: string | null): Objection | null {
  if (name === null) return 'unnamed';
  if (!isComponentName(name)) return 'lowerCase';
  const output = outputOf(file, fn);
  if (output & (ELEMENT | MARKUP) || componentTypeOf(place) !== null) return null;
  const fits = takesProps(fn) && (rendersNothing(file, name, output) || (!(output & DATA) && callsHooks(fn)));
  return fits ? null : 'noOutput';
}

/** Whether the file uses the results of the function, and only to call them. */
function resultsAreCalled(file: SourceFile, place: Place): boolean {
  const uses = usesOfPlace(file, place);
  return uses.length > 0 && uses.every((use) => use.role === 'callee' && isCalledAt(use.parent, isRenderName));
}

function makesCallbacks(file: SourceFile, maker: FunctionNode): boolean {
  const place = placeOf(maker);
  const { kind, name } = place;
  if (kind === 'member') return true;
  if (kind === 'property' || (maker.parent.type === 'AssignmentExpression' && kind === 'variable')) {
    return !isComponentName(name);
  }
  return isRenderName(name) || resultsAreCalled(file, place);
}

/** A returned function is what a higher-order component makes, unless its maker is a curried callback. */
function judgeReturned(file: SourceFile, fn: FunctionNode, holder: Node): Objection | null {
  if (fn.id && !isComponentName(fn.id.name)) return 'lowerCase';
  if (!returnsElement(file, fn)) return 'noOutput';
  if (fn.id) return null;
  const maker = holder.type === 'ArrowFunctionExpression' ? holder : enclosingFunction(holder);
  return parametersOf(fn).length > 2 || (maker && makesCallbacks(file, maker)) ? 'curried' : null;
}

function judgeProperty(file: SourceFile, fn: FunctionNode, { name, holder }: Place): Objection | null {
  if (holder.type !== 'Property' || holder.kind !== 'init') return 'method';
  const key = holder.key.type === 'Identifier' ? holder.key.name : null;
  if (key !== null && !isComponentName(key) && propsParameter(fn)) return 'lowerCase';
  if (fn.id) {
    if (!isComponentName(fn.id.name)) return 'lowerCase';
    return outputOf(file, fn) & (ELEMENT | NULL) ? null : 'noOutput';
  }
  // A quoted key names an entry of a table; a computed one may stand for any name.
  if (name !== null && !isComponentName(key)) return key === null ? 'unnamed' : 'lowerCase';
  return returnsElement(file, fn) ? null : 'noOutput';
}

function judgeAnonymousExport(file: SourceFile, fn: FunctionNode): Objection | null {
  const output = outputOf(file, fn);
  if (output & ELEMENT) return null;
  const isExpression = fn.parent.type === 'ExportDefaultDeclaration' && fn.type !== 'FunctionDeclaration';
  return output === NULL && !isExpression ? null : 'noOutput';
}

function judgeDefinition(file: SourceFile, fn: FunctionNode, place: Place): Objection | null {
  switch (place.kind) {
    case 'declaration':
    case 'variable':
      return judgeNamed(file, fn, place, place.name);
    case 'member':
      return judgeNamed(file, fn, place, fn.id?.name ?? place.name);
    case 'export':
      return fn.id ? judgeNamed(file, fn, place, fn.id.name) : judgeAnonymousExport(file, fn);
    case 'property':
      return judgeProperty(file, fn, place);
    case 'returned':
      return judgeReturned(file, fn, place.holder);
    case 'argument':
      return 'callback';
    case 'invoked':
      return 'invoked';
    case 'prop':
    case 'child':
      return 'renderProp';
    case 'field':
      return 'method';
    case 'default':
      return 'branch';
    case 'other':
      return 'unnamed';
  }
}

/**
 * Why a function that no wrapper takes is no component; null where it is one. Its uses are looked at only where its
 * definition leaves doubt.
 */
export function whyNotComponent(file: SourceFile, fn: FunctionNode, place: Place): Objection | null {
  if (fn.async && fn.generator) return 'asyncGenerator';
  const objection = judgeDefinition(file, fn, place) ?? (place.isBranch ? 'branch' : null);
  return objection === null || isMounted(file, place) ? null : objection;
}
