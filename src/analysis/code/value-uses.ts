// What the code round an expression does with its value: reads a member, calls a method, stores it or replaces it.
import type {
  AssignmentExpression,
  CallExpression,
  MemberExpression,
  Node,
  ObjectPattern,
} from '../../syntax/nodes.js';
import { isWrite } from '../scopes/references.js';
import { callOf, memberName, withWrappers } from './expressions.js';

/** `object.name`, given its object. */
export function accessOn(object: Node, name?: string): MemberExpression | null {
  const { parent, role } = withWrappers(object);
  if (role !== 'object' || parent?.type !== 'MemberExpression') return null;
  return name === undefined || memberName(parent) === name ? parent : null;
}

/** `object.name(…)`, given its object. */
export function callOn(object: Node, name: string): CallExpression | null {
  const access = accessOn(object, name);
  return access && callOf(access);
}

/** What a declaration or a plain assignment stores the value in. */
export function targetOf(value: Node): Node | null {
  const { parent, role } = withWrappers(value);
  if (parent?.type === 'VariableDeclarator' && role === 'init') return parent.id;
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' && role === 'right' ? parent.left : null;
}

/** The object pattern that takes the value apart. */
export function patternOf(value: Node): ObjectPattern | null {
  const target = targetOf(value);
  return target?.type === 'ObjectPattern' ? target : null;
}

/** The assignment, with any operator, whose whole left side the node is. */
export function assignmentTo(target: Node): AssignmentExpression | null {
  const { parent, role } = withWrappers(target);
  return role === 'left' && parent?.type === 'AssignmentExpression' ? parent : null;
}

export function isWrittenOrDeleted(member: MemberExpression): boolean {
  const { parent } = withWrappers(member);
  return isWrite(member) || (parent?.type === 'UnaryExpression' && parent.operator === 'delete');
}
