// How often a call runs each time that the code round it does.
import { KIND } from '../../syntax/codes.generated.js';
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import type { SourceFile } from '../file/source-file.js';
import { isUnbranched } from './expression-flow.js';
import { markAvoidable, markRepeats, type Block } from './graph.js';
import { StatementFlow } from './statement-flow.js';

/** Runs that end in an uncaught error do not count, so a call after `if (…) throw …` runs `once`. */
export type Frequency = 'never' | 'once' | 'sometimes' | 'repeatedly';

/** The code that runs as one and holds the node: a function, a static block, the class field it initialises, or the program. */
export function unitOf(node: Node): Node {
  let inner = node;
  for (let outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (isFunction(outer) || outer.type === 'StaticBlock') return outer;
    if (inner.role === 'value' && (outer.type === 'PropertyDefinition' || outer.type === 'AccessorProperty')) {
      return outer;
    }
  }
  return inner;
}

/** By the index of each call of the unit, its block. */
function analyse(unit: Node): ReadonlyMap<number, Block> {
  const flow = new StatementFlow();
  if (isFunction(unit)) {
    for (const parameter of unit.params) flow.expressions.add(parameter);
    flow.add(unit.body);
  } else if (unit.type === 'PropertyDefinition' || unit.type === 'AccessorProperty') {
    flow.expressions.add(unit.value);
  } else {
    flow.add(unit);
  }
  flow.at.jump(flow.exit);
  markRepeats(flow.loops);
  markAvoidable(flow.exit.block);
  return flow.expressions.calls;
}

const RUNS_ON = new Set<number>([KIND.VariableDeclaration, KIND.ExpressionStatement, KIND.FunctionDeclaration]);

/** The index up to which a function's body only declares and evaluates, with a `return` that follows at once. */
function endOfOpening(unit: Node): number {
  if (!isFunction(unit)) return 0;
  const { tree, body } = unit;
  const after = tree.afterAt(body.index);
  if (body.type !== 'BlockStatement') return after;
  let index = body.index + 1;
  while (index < after && RUNS_ON.has(tree.kindAt(index))) index = tree.afterAt(index);
  return index < after && tree.kindAt(index) === KIND.ReturnStatement ? tree.afterAt(index) : index;
}

interface Flow {
  readonly opening: number;
  calls: ReadonlyMap<number, Block> | null;
}

const flowsByUnit = (): Map<Node, Flow> => new Map();

/**
 * Most hooks are called in the opening of their function, and need no graph. For any other call the unit's graph is
 * built once, in time linear in its size without the functions inside it.
 */
export function frequencyOf(file: SourceFile, call: CallExpression, unit: Node = unitOf(call)): Frequency {
  const flows = file.fact(flowsByUnit);
  let flow = flows.get(unit);
  if (!flow) flows.set(unit, (flow = { opening: endOfOpening(unit), calls: null }));
  if (call.index < flow.opening && isUnbranched(call, unit)) return 'once';
  const block = (flow.calls ??= analyse(unit)).get(call.index);
  // The graph leaves out the decorators of class fields.
  if (!block) return 'once';
  if (!block.reachable) return 'never';
  if (block.repeats) return 'repeatedly';
  return block.avoidable ? 'sometimes' : 'once';
}
