// One view of the members of a class and of a `createReactClass` object.
import type {
  ClassMember,
  ClassNode,
  Expression,
  FunctionNode,
  Node,
  ObjectExpression,
  Property,
} from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName, unwrap } from '../code/expressions.js';

export type MemberNode = Exclude<ClassMember, { type: 'StaticBlock' }> | Property;

export interface Member {
  readonly node: MemberNode;
  /** Null where it is computed at run time. A private name keeps its `#`. */
  readonly name: string | null;
  /** Every plain property of an object is a `field`, and so is a class field that holds a function. */
  readonly kind: 'constructor' | 'method' | 'get' | 'set' | 'field';
  readonly static: boolean;
  /** Without wrappers. Null for a field with no initialiser and for a method with no body. */
  readonly value: Expression | null;
  /** The value, where it is a function. */
  readonly fn: FunctionNode | null;
}

function kindOf(node: MemberNode): Member['kind'] {
  if (node.type === 'MethodDefinition' || node.type === 'TSAbstractMethodDefinition') return node.kind;
  if (node.type !== 'Property') return 'field';
  if (node.kind !== 'init') return node.kind;
  return node.method ? 'method' : 'field';
}

export function memberOf(node: MemberNode): Member {
  const written = node.value && node.value.type !== 'TSEmptyBodyFunctionExpression' ? node.value : null;
  const value = written && (unwrap(written) as Expression);
  return {
    node,
    name: keyName(node),
    kind: kindOf(node),
    static: node.type !== 'Property' && node.static,
    value,
    fn: isFunction(value) ? value : null,
  };
}

export const isMemberNode = (node: Node): node is MemberNode =>
  node.type === 'Property'
    ? node.parent.type === 'ObjectExpression'
    : node.parent?.type === 'ClassBody' && node.type !== 'StaticBlock' && node.type !== 'TSIndexSignature';

/** In source order. Spreads, static blocks and index signatures are no members. */
export function membersOf(owner: ClassNode | ObjectExpression): Member[] {
  const nodes: readonly Node[] = owner.type === 'ObjectExpression' ? owner.properties : owner.body.body;
  return nodes.filter(isMemberNode).map(memberOf);
}

const BY_NAME = new WeakMap<Node, ReadonlyMap<string | null, Member>>();

/** The member that gives instances that name: the last of them, which passes over overload signatures. */
export function instanceMember(owner: ClassNode | ObjectExpression, name: string): Member | null {
  let byName = BY_NAME.get(owner);
  if (!byName) {
    byName = new Map(
      membersOf(owner)
        .filter((member) => !member.static)
        .map((member) => [member.name, member]),
    );
    BY_NAME.set(owner, byName);
  }
  return byName.get(name) ?? null;
}
