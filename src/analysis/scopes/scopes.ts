import { KIND } from '../../syntax/codes.generated.js';
import type { Identifier, Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { isFunction } from '../code/ancestors.js';
import { Binding, type BindingKind, type Reference } from './binding.js';
import { declarationOf, mayDeclare } from './declarations.js';
import { isReference } from './references.js';

/** The bindings of one name, by the index of their scope. It can stand for a value and, apart from that, for a type. */
interface Meanings {
  values: Map<number, Binding> | null;
  types: Map<number, Binding> | null;
}

const TYPES_ONLY: ReadonlySet<BindingKind> = new Set(['type', 'interface', 'typeParameter']);
const TYPES_TOO: ReadonlySet<BindingKind> = new Set(['class', 'import', 'enum', 'namespace']);

/** The place, among nodes in source order, of the first whose index is at least `index`. */
function firstFrom(nodes: readonly Node[], index: number): number {
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle] as Node).index < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

const isOwnName = ({ kind, declaration }: Binding): boolean =>
  kind === 'function' && declaration.type === 'FunctionExpression';

function add(byScope: Map<number, Binding>, scope: number, binding: Binding): void {
  const first = byScope.get(scope);
  if (!first || isOwnName(first) || (first.kind === 'namespace' && binding.kind !== 'namespace')) {
    byScope.set(scope, binding);
  } else if (first.declarations.at(-1) !== binding.declaration) {
    first.declarations.push(binding.declaration);
    if (first.declaration.type === 'TSDeclareFunction' && binding.kind === 'function') {
      first.declaration = binding.declaration;
    }
  }
}

/** Resolves names. The declarations of a name are read when it is first asked for, and those of no other. */
export class Scopes {
  private readonly tree: Tree;
  /** By the first record that has the name. */
  private readonly meanings = new Map<number, Meanings>();

  constructor(tree: Tree) {
    this.tree = tree;
  }

  /** The variable that an identifier uses or declares; null for a global. */
  resolve(identifier: Reference): Binding | null {
    return this.find(this.tree.spellingAt(identifier.index), identifier, false);
  }

  /** As `resolve`, but null too for a variable from outside of `outer`. */
  resolveWithin(identifier: Reference, outer: Node): Binding | null {
    const binding = this.resolve(identifier);
    return binding && this.tree.contains(outer, binding.scope) ? binding : null;
  }

  /** The variable that `name` would mean at a node; null for a global. */
  lookUp(name: string, at: Node): Binding | null {
    return this.find(this.tree.firstSpelled(name), at, false);
  }

  /** The type, interface, class, enum, namespace, import or type parameter that `name` would mean at a node. */
  lookUpType(name: string, at: Node): Binding | null {
    return this.find(this.tree.firstSpelled(name), at, true);
  }

  /** Every use of a variable at or below a node, in source order. */
  referencesIn(node: Node): Reference[] {
    const tree = this.tree;
    const found: Reference[] = [];
    for (let index = node.index, after = tree.afterAt(index); index < after; index++) {
      const kind = tree.kindAt(index);
      if (kind !== KIND.Identifier && kind !== KIND.JSXIdentifier) continue;
      const identifier = tree.node(index) as Reference;
      if (isReference(identifier)) found.push(identifier);
    }
    return found;
  }

  /** Every identifier and JSX identifier of that name at or below a node, whatever it does there. */
  identifiersNamed(name: string, within: Node): Reference[] {
    const all = this.tree.spelled(name);
    const after = this.tree.afterAt(within.index);
    const found: Reference[] = [];
    for (let i = firstFrom(all, within.index); i < all.length && (all[i] as Node).index < after; i++) {
      const node = all[i] as Node;
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') found.push(node);
    }
    return found;
  }

  findReferences(binding: Binding): Reference[] {
    const candidates = this.identifiersNamed(binding.name, binding.scope);
    return candidates.filter((node) => isReference(node) && this.resolve(node) === binding);
  }

  private find(spelling: number, at: Node, asType: boolean): Binding | null {
    const tree = this.tree;
    const meanings = this.meanings.get(spelling) ?? this.read(spelling);
    const byScope = asType ? meanings.types : meanings.values;
    if (!byScope) return null;
    if (byScope.size === 1 && byScope.has(0)) return byScope.get(0) as Binding;
    // A declaration's own name belongs to the scope round it, even where a parameter has the same name.
    const from = at.role === 'id' && at.parent?.type === 'FunctionDeclaration' ? at.parent.parent.index : at.index;
    for (let index = from; index >= 0; index = tree.parentAt(index)) {
      const binding = byScope.get(index);
      if (binding) return binding;
    }
    return null;
  }

  private read(spelling: number): Meanings {
    const tree = this.tree;
    const meanings: Meanings = { values: null, types: null };
    for (let index = spelling; index !== 0; index = tree.nextSpelled(index)) {
      const identifier = mayDeclare(tree, index) ? (tree.node(index) as Identifier) : null;
      const declaration = identifier && declarationOf(identifier);
      if (!declaration) continue;
      const { kind, scope } = declaration;
      const block = tree.node(scope);
      const visibleIn = block.type === 'BlockStatement' && isFunction(block.parent) ? block.parent : block;
      const binding = new Binding(this, visibleIn, kind, identifier, declaration.node);
      const typeOnly = TYPES_ONLY.has(kind);
      if (!typeOnly) add((meanings.values ??= new Map<number, Binding>()), scope, binding);
      if (typeOnly || TYPES_TOO.has(kind)) add((meanings.types ??= new Map<number, Binding>()), scope, binding);
    }
    this.meanings.set(spelling, meanings);
    return meanings;
  }
}
