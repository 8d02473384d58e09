// Questions about one expression that need no scope.
import type {
  CallExpression,
  Expression,
  Identifier,
  MemberExpression,
  Node,
  ObjectExpression,
  Property,
} from '../../syntax/nodes.js';
import { notInlined } from '../../syntax/not-inlined.js';
import { isOfKind, kindTable } from './code-tables.js';

const WRAPPERS = [
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
] as const;

type Wrapper = Extract<Node, { type: (typeof WRAPPERS)[number] }>;

const IS_WRAPPER = kindTable(...WRAPPERS);

/** Whether the node has just the value of its `expression`: a cast, a `!`, or the top of an optional chain. */
export const isWrapper = (node: Node): node is Wrapper => isOfKind(node, IS_WRAPPER);

/** The expression inside any wrappers. */
export const unwrap = <T extends Node>(node: T): T | Expression => (isWrapper(node) ? insideWrappers(node) : node);

const insideWrappers = notInlined((wrapper: Wrapper): Expression => {
  let inner = wrapper.expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
});

/** The outermost wrapper round the node, or the node: its `parent` and `role` tell how the value is used. */
export const withWrappers = (node: Node): Node => (node.role === 'expression' ? outermostWrapper(node) : node);

const outermostWrapper = notInlined((node: Node): Node => {
  let outer = node;
  while (outer.role === 'expression' && isWrapper(outer.parent as Node)) outer = outer.parent as Node;
  return outer;
});

/** The call whose callee the node is. */
export function callOf(callee: Node): CallExpression | null {
  const { parent, role } = withWrappers(callee);
  return role === 'callee' && parent?.type === 'CallExpression' ? parent : null;
}

/** The value of a string literal, or of a template with no substitution. */
export function staticString(node: Node | null | undefined): string | null {
  const inner = node && unwrap(node);
  if (inner?.type === 'Literal') return inner.kind === 'string' ? (inner.value as string) : null;
  if (inner?.type === 'TemplateLiteral' && inner.expressions.length === 0) return inner.quasis[0]?.value.cooked ?? null;
  return null;
}

function staticKey(key: Node, computed: boolean): string | null {
  if (key.type === 'Identifier') return computed ? null : key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Literal' ? String(key.value) : staticString(key);
}

/** `b` for `a.b` and `a['b']`; null where the name is computed at run time. */
export const memberName = (member: MemberExpression): string | null => staticKey(member.property, member.computed);

/** The name of a property, class member or type member; null where it is computed at run time. */
export const keyName = (member: { readonly key: Node; readonly computed: boolean }): string | null =>
  staticKey(member.key, member.computed);

/** The last name in `f` or `a.b.f`. */
export function lastName(node: Node): string | null {
  const inner = unwrap(node);
  if (inner.type === 'Identifier') return inner.name;
  return inner.type === 'MemberExpression' ? memberName(inner) : null;
}

/** `a.b.c` or `this.a`; null for anything but a chain of names. */
export function dottedName(expression: Node): string | null {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return null;
  const [object, property] = [dottedName(node.object), memberName(node)];
  return object === null || property === null ? null : `${object}.${property}`;
}

/** The property that gives an object literal that name: the last of them. */
export const findProperty = (object: ObjectExpression, name: string): Property | null =>
  object.properties.findLast((one): one is Property => one.type === 'Property' && keyName(one) === name) ?? null;

/** Whether a binary operator gives a boolean. */
export const isComparison = (operator: string): boolean => /^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(operator);

export const isNullLiteral = (node: Node): boolean => node.type === 'Literal' && node.kind === 'null';

/** A template, or any literal but `null`. */
export const isLiteralValue = (node: Node | undefined): boolean =>
  node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && node.kind !== 'null');

/** Whether the node is a sum that gives a string, because one of its operands is written as one. */
export function isConcatenation(node: Node): boolean {
  for (let sum = node; sum.type === 'BinaryExpression' && sum.operator === '+'; sum = sum.left) {
    if ([sum.left, sum.right].some((side) => side.type === 'TemplateLiteral' || staticString(side) !== null))
      return true;
  }
  return false;
}

export const isUndefined = (node: Node): boolean =>
  node.type === 'Identifier' ? node.name === 'undefined' : node.type === 'UnaryExpression' && node.operator === 'void';

export const isNullish = (node: Node): boolean => isNullLiteral(unwrap(node)) || isUndefined(unwrap(node));

/** The expressions whose value the node can take, in source order: through wrappers, `?:`, `&&`, `||`, `??` and `,`. */
export function branchesOf(node: Expression): Expression[] {
  const branches: Expression[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (inner.type === 'ConditionalExpression') pending.push(inner.alternate, inner.consequent);
    else if (inner.type === 'LogicalExpression') pending.push(inner.right, inner.left);
    else if (inner.type === 'SequenceExpression') pending.push(...inner.expressions.slice(-1));
    else branches.push(inner);
  }
  return branches;
}

/** The outermost expression that can have the node's value: the way back up from `branchesOf`. */
export function withBranching(node: Node): Node {
  let outer = node;
  for (let { parent } = outer; parent; outer = parent, parent = outer.parent) {
    const passes =
      parent.type === 'LogicalExpression' ||
      (parent.type === 'ConditionalExpression' && outer.role !== 'test') ||
      (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === outer) ||
      isWrapper(parent);
    if (!passes) break;
  }
  return outer;
}

/** The member of a literal. Null where a spread, a computed key or a getter may decide it. */
export function memberOfLiteral(literal: Node, name: string): Node | null {
  if (literal.type === 'ArrayExpression') {
    const before = literal.elements.slice(0, Number(name) + 1);
    return before.some((one) => one?.type === 'SpreadElement') ? null : (literal.elements[Number(name)] ?? null);
  }
  if (literal.type !== 'ObjectExpression') return null;
  const last = literal.properties.findLast((one) => one.type !== 'Property' || (keyName(one) ?? name) === name);
  return last?.type === 'Property' && last.kind === 'init' && keyName(last) === name ? last.value : null;
}

/** `a` in `a.b.c`; null where the chain starts with something other than a name. */
export function rootName(expression: Node): Identifier | null {
  let node = unwrap(expression);
  while (node.type === 'MemberExpression') node = unwrap(node.object);
  return node.type === 'Identifier' ? node : null;
}
