// The values that stay the same from render to render, also where a hook of the project returns them.
import type { CallExpression, FunctionNode, Node } from '../../../syntax/nodes.js';
import { isFunction } from '../../code/ancestors.js';
import { isUndefined, unwrap } from '../../code/expressions.js';
import type { SourceFile } from '../../file/source-file.js';
import { originOf } from '../../modules/imports.js';
import { ownModulesOf, type Modules } from '../../modules/modules.js';
import { summaryOf, type Question } from '../../modules/summaries.js';
import { calledName } from '../calls.js';
import { capturesOf } from '../dependencies/captures.js';
import { stepsFrom } from '../dependencies/paths.js';
import { isPrimitiveConstant, WITH_DISPATCHER } from '../dependencies/stability.js';
import { hookNameOf, resultsOf } from './hook-code.js';
import { detailOf, pathIn, traced, whole, type Part } from './parts.js';

/** `alike` is a new function that uses only stable values, so that it does the same whichever render made it. */
type Stability = 'same' | 'alike' | null;

/** A question that looks at more values than this has no answer. It also ends functions that call each other. */
const MOST_VALUES = 200;

function isDeclaredStable({ settings }: SourceFile, hook: string, path: readonly string[]): boolean {
  const declared = settings.shared['react-hooks']?.stableResults;
  const stable = declared && Object.hasOwn(declared, hook) ? declared[hook] : undefined;
  if (typeof stable !== 'object') return stable === true;
  return stable.some((member) => String(member) === path[0]);
}

/** `const [store] = useState(…)`: nothing can set it. */
function dropsSetter({ parent }: CallExpression): boolean {
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : null;
  return (
    pattern?.type === 'ArrayPattern' && pattern.elements.length === 1 && pattern.elements[0]?.type !== 'RestElement'
  );
}

/** One question about the values of one component or hook. */
class StabilityReader {
  readonly #modules: Modules;
  readonly #file: SourceFile;
  readonly #owner: FunctionNode;
  #left = MOST_VALUES;

  constructor(modules: Modules, file: SourceFile, owner: FunctionNode) {
    this.#modules = modules;
    this.#file = file;
    this.#owner = owner;
  }

  of(part: Part): Stability {
    if (this.#left-- <= 0) return null;
    const { node, path } = traced(this.#file, part, this.#owner);
    if (node.type === 'CallExpression') return this.#ofCall(node, path);
    if (path.length > 0) return null;
    if (isFunction(node)) return this.#usesStableValues(node) ? 'alike' : null;
    return isPrimitiveConstant(node) || isUndefined(node) || this.#isOfModule(node) ? 'same' : null;
  }

  /** Two results may each be stable, but the function can still change from one to the other. */
  ofResult(fn: FunctionNode, path: readonly string[]): Stability {
    const [first, ...others] = resultsOf(fn).map((node) => traced(this.#file, { node, path }, this.#owner));
    const isOne = others.every((one) => one.node === first?.node && detailOf(one.path) === detailOf(first.path));
    return first && isOne ? this.of(first) : null;
  }

  #isOfModule(node: Node): boolean {
    const binding = node.type === 'Identifier' ? this.#file.scopes.resolve(node) : null;
    return binding?.scope.type === 'Program' && binding.isConstant;
  }

  #usesStableValues(fn: FunctionNode): boolean {
    return capturesOf(this.#file, fn, this.#owner).every(({ reference }) => {
      const path = stepsFrom(reference).at(-1)?.path.split('.').slice(1) ?? [];
      return this.of({ node: reference, path }) !== null;
    });
  }

  #ofCall(call: CallExpression, path: readonly string[]): Stability {
    const file = this.#file;
    const hook = hookNameOf(file, call);
    if (hook === null) return null;
    const imported = originOf(file, call.callee)?.path.at(-1) ?? hook;
    if (isDeclaredStable(file, hook, path) || isDeclaredStable(file, imported, path)) return 'same';
    const name = calledName(file, call) ?? '';
    if (name === 'useRef' || name === 'useId') return path.length === 0 ? 'same' : null;
    if (name === 'useCallback' || name === 'useMemo') return this.#ofMemo(call, path);
    if (!WITH_DISPATCHER.has(name)) return summaryOf(STABLE_RESULT, this.#modules, file, call.callee, detailOf(path));
    return path.length === 1 && (path[0] === '1' || (name === 'useState' && dropsSetter(call))) ? 'same' : null;
  }

  #ofMemo({ arguments: [first, second] }: CallExpression, path: readonly string[]): Stability {
    const [callback, list] = [first && unwrap(first), second && unwrap(second)];
    const isKept = (): boolean =>
      list?.type === 'ArrayExpression' && list.elements.every((one) => one && this.of(whole(one)) === 'same');
    if (path.length === 0) return isKept() ? 'same' : null;
    // Only the members of a literal are known to stay: an instance may change its own.
    const [result, ...others] = isFunction(callback) ? resultsOf(callback) : [];
    if (!result || others.length > 0) return null;
    const { type } = traced(this.#file, whole(result), this.#owner).node;
    if (type !== 'ObjectExpression' && type !== 'ArrayExpression') return null;
    return path.length === 1 && isKept() ? 'same' : this.of({ node: result, path });
  }
}

const STABLE_RESULT: Question<Stability> = {
  unknown: null,
  answer: (modules, { file, node }, detail) =>
    isFunction(node) ? new StabilityReader(modules, file, node).ofResult(node, pathIn(detail)) : null,
};

/** Whether a callback that keeps this value from an earlier render of `owner` still works as with the latest. */
export const cannotGoStale = (linted: SourceFile, part: Part, owner: FunctionNode): boolean =>
  new StabilityReader(ownModulesOf(linted), linted, owner).of(part) !== null;
