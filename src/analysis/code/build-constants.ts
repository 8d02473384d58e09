// Conditions that give the same answer for as long as the program runs.
import type { FunctionNode, Identifier, Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { returnStatements } from '../functions/returns.js';
import { originOf } from '../modules/imports.js';
import { unwrap } from './expressions.js';

/** Real conditions go through a few constants; a longer chain is a cycle. */
const DEEPEST = 24;

const BUILD_GLOBAL = /^(?:__\w+__|undefined)$/;
const ENVIRONMENT = /^(?:process|import\.meta)\??\.(?:env\??[.[]|browser$|hot$)/;

function isFixedVariable(file: SourceFile, name: Identifier, depth: number): boolean {
  const binding = file.scopes.resolve(name);
  if (!binding) return BUILD_GLOBAL.test(name.name);
  if (binding.scope.type === 'Program') return binding.isConstant;
  return binding.init !== null && binding.isConstant && isFixed(file, binding.init, depth);
}

function isFixed(file: SourceFile, expression: Node, depth: number): boolean {
  const node = unwrap(expression);
  if (depth > DEEPEST) return false;
  switch (node.type) {
    case 'Literal':
      return true;
    case 'Identifier':
      return isFixedVariable(file, node, depth + 1);
    case 'UnaryExpression': {
      const { operator, argument } = node;
      const probesGlobal = operator === 'typeof' && argument.type === 'Identifier' && !file.scopes.resolve(argument);
      return probesGlobal || isFixed(file, argument, depth + 1);
    }
    case 'BinaryExpression':
    case 'LogicalExpression':
      return node.operator !== 'in' && isFixed(file, node.left, depth + 1) && isFixed(file, node.right, depth + 1);
    case 'MemberExpression': {
      const origin = originOf(file, node);
      if (origin?.module === 'react-native') return origin.path[0] === 'Platform';
      return ENVIRONMENT.test(node.raw) && (!node.computed || isFixed(file, node.property, depth + 1));
    }
    default:
      return false;
  }
}

const RUNS_ITS_PARTS = /Expression$|^JSX|^(?:Block|Expression|Return)Statement$|^Variable|^Property$|^SpreadElement$/;

/** Whether only fixed conditions stand between the function's start and the node, leaving earlier returns aside. */
function hasOnlyFixedGuards(file: SourceFile, start: Node, fn: FunctionNode): boolean {
  for (let node = start; node.parent && node.parent !== fn; node = node.parent) {
    const { parent, role } = node;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (role !== 'test' && !isFixed(file, parent.test, 0)) return false;
    } else if (parent.type === 'LogicalExpression') {
      if (role === 'right' && !isFixed(file, parent.left, 0)) return false;
    } else if (parent.type === 'AssignmentExpression') {
      if (parent.operator !== '=') return false;
    } else if (parent.type === 'ChainExpression') {
      if (node.start !== start.start) return false;
    } else if (!RUNS_ITS_PARTS.test(parent.type)) return false;
  }
  return true;
}

/**
 * Whether the node runs on every call of the function or on none, because all that decides it is fixed: the build's
 * environment, the platform, and the constants of modules.
 */
export const dependsOnlyOnConstants = (file: SourceFile, node: Node, fn: FunctionNode): boolean =>
  hasOnlyFixedGuards(file, node, fn) &&
  returnStatements(fn).every((exit) => exit.end > node.start || hasOnlyFixedGuards(file, exit, fn));
