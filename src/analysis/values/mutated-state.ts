// The calls that change an array, `Map` or `Set` of state or props in place.
import type { Identifier, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { withWrappers } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { isStateWithSetter } from '../hooks/dependencies/stability.js';
import { traced, whole } from '../hooks/results/parts.js';
import { isPartOfRef, mayBeMutable } from './mutable-objects.js';
import { callsOfMutatingNames, changesCollection } from './mutating-calls.js';
import { renderFunctionAround } from './render-functions.js';
import { stateSetBy } from './setters.js';
import { ownerOf } from './sources.js';
import { runsDuringRender } from './timing.js';
import type { Mutation } from './writes.js';

export interface StateMutation extends Mutation {
  readonly kind: 'state' | 'props';
  /** The call of the hook that holds the state, or the name of the prop. */
  readonly source: Node;
}

/** The `useState` whose setter passes its current value as this parameter: `old` in `setRows((old) => …)`. */
function stateUpdatedThrough(file: SourceFile, name: Node): Node | null {
  const binding = name.type === 'Identifier' ? file.scopes.resolve(name) : null;
  const updater = binding?.kind === 'parameter' && binding.isConstant ? binding.declaration : null;
  if (!isFunction(updater) || updater.params[0] !== binding?.identifier) return null;
  const { parent: call, role } = withWrappers(updater);
  const owner = renderFunctionAround(file, updater);
  if (role !== 'arguments' || call?.type !== 'CallExpression' || !owner) return null;
  return stateSetBy(file, call, owner);
}

/** The variable that holds the value of a `useState` or `useReducer`. */
function variableOf({ parent }: Node): Identifier | null {
  const pattern = parent?.type === 'VariableDeclarator' ? parent.id : null;
  const name = pattern?.type === 'ArrayPattern' ? pattern.elements[0] : null;
  return name?.type === 'Identifier' ? name : null;
}

/** `const [cache] = useState(() => new Map())` is a way to make an object once, and to change it afterwards. */
function isInstance(file: SourceFile, source: Node): boolean {
  const name = variableOf(source);
  const binding = name && file.scopes.resolve(name);
  return binding !== null && !isStateWithSetter(file, binding);
}

function asStateMutation(file: SourceFile, call: Mutation): StateMutation | null {
  const { member, root } = call;
  const owner = renderFunctionAround(file, member);
  if (!owner || isPartOfRef(file, member)) return null;
  const { node } = traced(file, whole(root), owner);
  const updated = stateUpdatedThrough(file, node);
  if (updated) return { ...call, kind: 'state', source: updated };
  const owned = ownerOf(file, member.object);
  if (owned?.kind !== 'state' && owned?.kind !== 'props') return null;
  if (isInstance(file, node) || (mayBeMutable(file, member, owned) && !runsDuringRender(file, member))) return null;
  const source = node.type === 'Identifier' ? (file.scopes.resolve(node)?.identifier ?? node) : node;
  return { ...call, kind: owned.kind, source };
}

/** Types come last, since they may read other files. */
export const stateMutationsIn = (file: SourceFile): StateMutation[] =>
  callsOfMutatingNames(file)
    .flatMap((call) => asStateMutation(file, call) ?? [])
    .filter((call) => changesCollection(file, call));
