// Where a function, class or call stands: what receives its value, and under what name.
import type { Node } from '../../syntax/nodes.js';
import { isWrapper, keyName, memberName, unwrap } from '../code/expressions.js';
import { attributeName } from '../jsx/jsx.js';

export type PlaceKind =
  /** `function A() {}` and `class A {}`. */
  | 'declaration'
  /** `const A = …` and `A = …`. */
  | 'variable'
  /** `({ A = … }) => …`. */
  | 'default'
  /** `a.B = …`. */
  | 'member'
  /** `{ A: … }` and `{ A() {} }`. */
  | 'property'
  /** A field or method of a class. */
  | 'field'
  /** `export default …`, `export = …` and `module.exports = …`. */
  | 'export'
  | 'returned'
  | 'argument'
  | 'invoked'
  | 'prop'
  | 'child'
  | 'other';

export interface Place {
  readonly kind: PlaceKind;
  /** The name of the variable, member, property or prop; null where there is none or it is computed. */
  readonly name: string | null;
  /** The identifier or member that is assigned; or the property, attribute, call or statement that holds the value. */
  readonly holder: Node;
  /** Whether the value is only one branch of a `?:`, `&&`, `||` or `??`. */
  readonly isBranch: boolean;
}

const place = (kind: PlaceKind, name: string | null, holder: Node, isBranch: boolean): Place => ({
  kind,
  name,
  holder,
  isBranch,
});

function targetPlace(target: Node, kind: PlaceKind, isBranch: boolean): Place {
  if (target.type === 'Identifier') return place(kind, target.name, target, isBranch);
  if (target.type !== 'MemberExpression') return place('other', null, target, isBranch);
  const name = memberName(target);
  const isExport = name === 'exports' && target.object.type === 'Identifier' && target.object.name === 'module';
  return isExport ? place('export', null, target, isBranch) : place('member', name, target, isBranch);
}

function placeWithin(parent: Node, { role }: Node, isBranch: boolean): Place {
  switch (parent.type) {
    case 'VariableDeclarator':
      return targetPlace(parent.id, 'variable', isBranch);
    case 'AssignmentExpression':
      return targetPlace(unwrap(parent.left), 'variable', isBranch);
    case 'AssignmentPattern':
      return targetPlace(parent.left, 'default', isBranch);
    case 'Property':
      return place(role === 'value' ? 'property' : 'other', keyName(parent), parent, isBranch);
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'MethodDefinition':
      return place(role === 'value' ? 'field' : 'other', keyName(parent), parent, isBranch);
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return place('export', null, parent, isBranch);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return place('returned', null, parent, isBranch);
    case 'CallExpression':
    case 'NewExpression':
      return place(role === 'callee' ? 'invoked' : 'argument', null, parent, isBranch);
    case 'JSXExpressionContainer': {
      const owner = parent.parent;
      if (owner.type === 'JSXAttribute') return place('prop', attributeName(owner), owner, isBranch);
      return place('child', null, owner, isBranch);
    }
    default:
      return place('other', null, parent, isBranch);
  }
}

/** The place of a declaration, or of an expression's value through casts, branches and the comma operator. */
export function placeOf(node: Node): Place {
  if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    return place('declaration', node.id.name, node.id, false);
  }
  let isBranch = false;
  for (let value = node; ; value = value.parent as Node) {
    const parent = value.parent as Node;
    if (parent.type === 'LogicalExpression' || (parent.type === 'ConditionalExpression' && value.role !== 'test')) {
      isBranch = true;
    } else if (parent.type === 'SequenceExpression' ? parent.expressions.at(-1) !== value : !isWrapper(parent)) {
      return placeWithin(parent, value, isBranch);
    }
  }
}

/** For an argument, the place of the outermost call round it: the variable in `const A = memo(observer(…))`. */
export function placeBehindCalls(start: Place): Place {
  let outer = start;
  while (outer.kind === 'argument') outer = placeOf(outer.holder);
  return outer;
}
