// The variables of a render that hold a component which is made anew in that render.
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction, isFunctionOrClass } from '../code/ancestors.js';
import { branchesOf, lastName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { remembered } from '../file/remembered.js';
import { returnedExpressions } from '../functions/returns.js';
import { functionBehind } from '../modules/imports.js';
import type { Binding, Reference } from '../scopes/binding.js';
import { hookCalledBy } from './hook-names.js';
import { bodyDeclaring, isRenderFunction } from './render-functions.js';
import { searchBy } from './search.js';
import { definitionsAt, valueGivenTo } from './sources.js';
import { capitalisedLocals } from './value-scans.js';

export interface Creation {
  readonly node: Node;
  /** False for the result of a call, which may as well pick a component that exists. */
  readonly isCertain: boolean;
}

const MAKES_COMPONENT =
  /^(?:memo|forwardRef|lazy|dynamic|styled|observer|connect|motion|animated|create|(?:with|create|make)[A-Z]\w*)$/;

function isFactory(callee: Node): boolean {
  let head = unwrap(callee);
  while (head.type === 'CallExpression') head = unwrap(head.callee);
  return MAKES_COMPONENT.test(lastName(head) ?? '') || head.raw.startsWith('styled.');
}

/** Whether a function of the file returns a component that it makes, and not only ones that exist. */
const makesComponent = remembered((file, maker: FunctionNode): boolean =>
  returnedExpressions(maker)
    .flatMap(branchesOf)
    .some((result) => {
      const made = result.type === 'Identifier' ? functionBehind(file, result) : result;
      if (made?.type === 'CallExpression') return isFactory(made.callee);
      return made !== null && isFunctionOrClass(made) && file.tree.contains(maker, made);
    }),
);

function creationByCall(file: SourceFile, call: CallExpression): Creation | null {
  const hook = hookCalledBy(file, call);
  if (hook) {
    const [callback, list] = call.arguments;
    if (!isFunction(callback) || (list?.type === 'ArrayExpression' && list.elements.length === 0)) return null;
    const values = hook === 'useMemo' ? returnedExpressions(callback).flatMap(branchesOf) : [];
    const isMade = (value: Node): boolean => {
      const maker = value.type === 'CallExpression' ? functionBehind(file, value.callee) : null;
      return maker ? makesComponent(file, maker) : isFunctionOrClass(value);
    };
    return hook === 'useCallback' || values.some(isMade) ? { node: call, isCertain: true } : null;
  }
  const callee = functionBehind(file, call.callee);
  if (!callee) return { node: call, isCertain: isFactory(call.callee) };
  return makesComponent(file, callee) ? { node: call, isCertain: true } : null;
}

const isDeclaredInRender = (file: SourceFile, binding: Binding | null): binding is Binding =>
  binding !== null && isRenderFunction(file, bodyDeclaring(file, binding));

/** Where a render makes the value of a tag name or an expression; null where it exists already, or is unknown. */
export const creationOf = searchBy<Node, Creation>((file, expression, next) => {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier': {
      const binding = file.scopes.resolve(node);
      if (!isDeclaredInRender(file, binding) || binding.declaration === binding.scope) return null;
      for (const name of definitionsAt(file, node, binding)) {
        const value = valueGivenTo(name);
        if (value) next.push(value);
      }
      return null;
    }
    case 'ConditionalExpression':
    case 'LogicalExpression':
      for (const branch of branchesOf(node)) next.push(branch);
      return null;
    case 'CallExpression':
      return creationByCall(file, node);
    case 'TaggedTemplateExpression':
      return isFactory(node.tag) ? { node, isCertain: true } : null;
    case 'NewExpression':
      return { node, isCertain: true };
    default:
      return isFunctionOrClass(node) ? { node, isCertain: true } : null;
  }
});

/** The tags that name a variable, function or class which a component or hook declares. */
export function tagsOfLocals(file: SourceFile): Reference[] {
  return capitalisedLocals(file.tree).flatMap((name) => {
    const binding = file.scopes.resolve(name);
    if (binding?.identifier !== name || !isDeclaredInRender(file, binding)) return [];
    return binding.references.filter(({ parent }) => parent.type === 'JSXOpeningElement');
  });
}
