// Adds expressions and patterns to a control-flow graph.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Node, NodeType } from '../../syntax/nodes.js';
import { Cursor } from './cursor.js';
import { Block } from './graph.js';

const CALL = 1;
const NAME = 2;
const RISK = 3;
const BRANCHING = 4;
const APART = 5;

/** By kind: what a node means for the flow. Most mean nothing, and get no view. */
const MEANING = new Uint8Array(256);

function define(meaning: number, types: readonly NodeType[]): void {
  for (const type of types) MEANING[KIND[type]] = meaning;
}

define(CALL, ['CallExpression']);
define(NAME, ['Identifier']);
define(RISK, ['ImportExpression', 'YieldExpression']);
define(BRANCHING, ['ConditionalExpression', 'LogicalExpression', 'ChainExpression']);
define(BRANCHING, ['AssignmentExpression', 'AssignmentPattern', 'PropertyDefinition', 'AccessorProperty']);
define(APART, ['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration', 'StaticBlock']);
define(APART, ['TSTypeAnnotation', 'TSTypeParameterInstantiation', 'TSTypeAliasDeclaration', 'TSInterfaceDeclaration']);

/** Whether no operator between the node and the unit round it could skip the node. */
export function isUnbranched({ tree, index }: Node, unit: Node): boolean {
  let above = tree.parentAt(index);
  while (above > unit.index && MEANING[tree.kindAt(above)] !== BRANCHING) above = tree.parentAt(above);
  return above === unit.index;
}

/** Whether evaluating the identifier, or taking it from an object, can throw. */
function isRisky(name: Node): boolean {
  const { role, parent } = name;
  if (role === 'key') return parent?.type === 'Property' && parent.computed;
  return role !== 'id' && parent?.type !== 'ArrayPattern' && parent?.type !== 'RestElement';
}

export class ExpressionFlow {
  readonly at = new Cursor();
  /** By the index of each call, the block in which its evaluation starts. */
  readonly calls = new Map<number, Block>();

  /** Adds a node that holds no statement of the same function. */
  add(node: Node | null): void {
    if (!node) return;
    const { tree } = node;
    const { at } = this;
    for (let index = node.index, after = tree.afterAt(index); index < after;) {
      const meaning = MEANING[tree.kindAt(index)] as number;
      if (meaning === CALL) this.calls.set(index, at.block);
      else if (meaning === BRANCHING) this.#addBranching(tree.node(index));
      else if (meaning === RISK) at.mayThrow();
      else if (meaning === NAME && at.handler && tree.roleAt(index) !== ROLE.typeName && isRisky(tree.node(index))) {
        at.mayThrow();
      }
      index = meaning >= BRANCHING ? tree.afterAt(index) : index + 1;
    }
  }

  /** Adds a test. The cursor runs on where its truth is `wanted`, and the other paths lead to `otherwise`. */
  addTest(test: Node, wanted: boolean, otherwise: Block): void {
    if (test.type !== 'LogicalExpression' || test.operator === '??') {
      this.add(test);
      this.at.branchTo(otherwise);
    } else if ((test.operator === '&&') === wanted) {
      this.addTest(test.left, wanted, otherwise);
      this.addTest(test.right, wanted, otherwise);
    } else {
      const settled = new Block();
      this.addTest(test.left, !wanted, settled);
      this.addTest(test.right, wanted, otherwise);
      this.at.enter(settled);
    }
  }

  #addBranching(node: Node): void {
    const { at } = this;
    if (node.type === 'PropertyDefinition' || node.type === 'AccessorProperty') return this.add(node.key);
    const end = new Block();
    if (node.type === 'ConditionalExpression') {
      const alternate = new Block();
      this.addTest(node.test, true, alternate);
      this.add(node.consequent);
      at.leaveTo(end);
      at.enter(alternate);
      this.add(node.alternate);
    } else if (node.type === 'ChainExpression') {
      this.#addChain(node.expression, end);
    } else if (node.type === 'LogicalExpression') {
      this.addTest(node.left, node.operator === '&&', end);
      this.add(node.right);
    } else if (node.type === 'AssignmentPattern' || node.type === 'AssignmentExpression') {
      this.add(node.left);
      if (node.type === 'AssignmentPattern' || /^[&|?]{2}/.test(node.operator)) at.branchTo(end);
      this.add(node.right);
    }
    at.enter(end);
  }

  /** Each `?.` may skip the rest of the chain. */
  #addChain(link: Node, end: Block): void {
    if (link.type === 'TSNonNullExpression') return this.#addChain(link.expression, end);
    if (link.type !== 'CallExpression' && link.type !== 'MemberExpression') return this.add(link);
    if (link.type === 'CallExpression') this.calls.set(link.index, this.at.block);
    this.#addChain(link.type === 'CallExpression' ? link.callee : link.object, end);
    if (link.optional) this.at.branchTo(end);
    if (link.type === 'MemberExpression') this.add(link.property);
    else for (const argument of link.arguments) this.add(argument);
  }
}
