// Whether a class, or an object that is passed to a call, is a component.
import type { CallExpression, ClassNode, Node } from '../../syntax/nodes.js';
import { keyName, lastName, memberName, unwrap } from '../code/expressions.js';
import { returnedExpressions } from '../functions/returns.js';
import { hasJsx } from '../jsx/jsx.js';
import { originOf } from '../modules/imports.js';
import { isReactNamespace, reactApiName } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import { instanceMember } from './members.js';

export type BaseClass = 'Component' | 'PureComponent';

const asBase = (name: string | null | undefined): BaseClass | null =>
  name === 'Component' || name === 'PureComponent' ? name : null;

const DOCUMENTED_BASE = /@(?:extends|augments)\s+\{?\s*React\.((?:Pure)?Component)\b/;

/** The base class that a JSDoc comment directly above the class, or above its statement, names. */
export function documentedBase(file: SourceFile, node: ClassNode): BaseClass | null {
  if (!file.fact(documentsBases)) return null;
  let owner: Node = node;
  while (owner.parent && !/Block|Program|Body|Function|Call/.test(owner.parent.type)) owner = owner.parent;
  const comment = file.source.commentsBefore(owner).at(-1);
  return comment?.value.startsWith('*') ? asBase(DOCUMENTED_BASE.exec(comment.value)?.[1]) : null;
}

const documentsBases = (file: SourceFile): boolean => file.mayHold(DOCUMENTED_BASE);

/** Whether the class has a method or a field of that name, static or not. */
export const hasMember = (node: ClassNode, name: string): boolean =>
  node.body.body.some(
    (member) =>
      (member.type === 'MethodDefinition' || member.type === 'PropertyDefinition') && keyName(member) === name,
  );

export const hasRender = (node: ClassNode): boolean => hasMember(node, 'render');

/** A base class that is called `Component` but is not React's own may be a re-export of it, or another library's. */
function borrowsReactBase(file: SourceFile, node: ClassNode, base: Node): boolean {
  if (base.type !== 'Identifier') return false;
  const declaration = file.scopes.resolve(base)?.declaration;
  if (!declaration) return true;
  if (declaration.type === 'ClassDeclaration' && !declaration.superClass) return false;
  if (hasJsx(file.tree)) return true;
  // Other libraries have a `render` that writes to the page and returns nothing.
  const render = instanceMember(node, 'render')?.fn;
  return hasRender(node) && (!render || returnedExpressions(render).length > 0 || /react/i.test(file.text));
}

/** Which of React's base classes the class extends; null where it is no component. */
export function baseClassOf(file: SourceFile, node: ClassNode): BaseClass | null {
  if (node.superClass && (file.mentions('Component') || file.mentions('PureComponent'))) {
    const base = unwrap(node.superClass);
    const resolved = asBase(reactApiName(file, base));
    if (resolved) return resolved;
    const spelled = asBase(lastName(base));
    if (spelled && borrowsReactBase(file, node, base)) return spelled;
  }
  return documentedBase(file, node);
}

const PACKAGE = 'create-react-class';

export const mayCreateClasses = (file: SourceFile): boolean =>
  file.mentions(file.settings.createClass) || file.mentions(PACKAGE);

/** Whether the call is to `createReactClass`: under the configured name, on the pragma, or from its package. */
export function isCreateClassCall(file: SourceFile, call: CallExpression): boolean {
  const callee = unwrap(call.callee);
  const { createClass } = file.settings;
  if (callee.type === 'MemberExpression') {
    return memberName(callee) === createClass && isReactNamespace(file, callee.object);
  }
  return lastName(callee) === createClass || originOf(file, callee)?.module === PACKAGE;
}
