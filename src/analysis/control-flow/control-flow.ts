// How often a call runs each time that the code round it does.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { isFunction } from '../ancestors.js';
import type { SourceFile } from '../source-file.js';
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

const analysedUnits = (): Map<Node, ReadonlyMap<number, Block>> => new Map();

/** The unit's graph is built on first request, in time linear in its size without the functions inside it. */
export function frequencyOf(file: SourceFile, call: CallExpression, unit: Node = unitOf(call)): Frequency {
  const units = file.fact(analysedUnits);
  let calls = units.get(unit);
  if (!calls) units.set(unit, (calls = analyse(unit)));
  const block = calls.get(call.index);
  // The graph leaves out the decorators of class fields.
  if (!block) return 'once';
  if (!block.reachable) return 'never';
  if (block.repeats) return 'repeatedly';
  return block.avoidable ? 'sometimes' : 'once';
}
