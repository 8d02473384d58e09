import { ENUM_FLAGS, KIND } from '../../syntax/codes.generated.js';
import { HEADER_WORDS, RECORD_WORDS } from '../../syntax/layout.js';
import type { Identifier, Node, VariableDeclaration } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { closest, isFunction } from '../ancestors.js';
import { Binding, type BindingKind, type Reference } from './binding.js';
import { declareScope, declareVariables, OPENS_SCOPE } from './declarations.js';
import { isReference } from './references.js';

/** A name can stand for a value and, apart from that, for a type. */
interface Names {
  values: Map<string, Binding> | null;
  types: Map<string, Binding> | null;
}

const TYPES_ONLY: ReadonlySet<BindingKind> = new Set(['type', 'interface', 'typeParameter']);
const TYPES_TOO: ReadonlySet<BindingKind> = new Set(['class', 'import', 'enum', 'namespace']);

const holdsVars = (node: Node): boolean =>
  isFunction(node) || node.type === 'Program' || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';

function varsByScope(tree: Tree): Map<Node | null, VariableDeclaration[]> {
  const byScope = new Map<Node | null, VariableDeclaration[]>();
  const { var: VAR } = ENUM_FLAGS['VariableDeclaration.kind'];
  const { chains } = tree;
  for (let index = chains.firstOfKind(KIND.VariableDeclaration); index !== 0; index = chains.nextOfKind(index)) {
    if (((tree.words[HEADER_WORDS + index * RECORD_WORDS] as number) >> 16) % 8 !== VAR) continue;
    const statement = tree.node(index) as VariableDeclaration;
    const scope = closest(statement, holdsVars);
    if (!byScope.get(scope)?.push(statement)) byScope.set(scope, [statement]);
  }
  return byScope;
}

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

function add(names: Map<string, Binding>, binding: Binding): void {
  const first = names.get(binding.name);
  if (!first || (first.kind === 'namespace' && binding.kind !== 'namespace')) {
    names.set(binding.name, binding);
  } else if (first.declarations.at(-1) !== binding.declaration) {
    first.declarations.push(binding.declaration);
    if (first.declaration.type === 'TSDeclareFunction' && binding.kind === 'function') {
      first.declaration = binding.declaration;
    }
  }
}

/** Resolves names. A scope's declarations are read when a look-up first passes through it. */
export class Scopes {
  readonly #tree: Tree;
  readonly #names = new Map<number, Names>();
  #vars: Map<Node | null, VariableDeclaration[]> | null = null;

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  /** The variable that an identifier uses or declares; null for a global. */
  resolve(identifier: Reference): Binding | null {
    return this.lookUp(identifier.name, identifier);
  }

  /** As `resolve`, but null too for a variable from outside of `outer`. It reads none of the scopes out there. */
  resolveWithin(identifier: Reference, outer: Node): Binding | null {
    return this.#find(identifier.name, identifier, false, outer.index);
  }

  /** The variable that `name` would mean at a node; null for a global. */
  lookUp(name: string, at: Node): Binding | null {
    return this.#find(name, at, false);
  }

  /** Whether `name` means a variable at a node. Most names belong to the module, which spares reading other scopes. */
  isDeclared(name: string, at: Node): boolean {
    return this.#namesOf(0).values?.has(name) === true || this.lookUp(name, at) !== null;
  }

  /** The type, interface, class, enum, namespace, import or type parameter that `name` would mean at a node. */
  lookUpType(name: string, at: Node): Binding | null {
    return this.#find(name, at, true);
  }

  /** The variables of a scope. A function has its parameters and `var`s, and its body's block has the others. */
  declaredIn(scope: Node): Binding[] {
    return [...(this.#namesOf(scope.index).values?.values() ?? [])];
  }

  /** Every use of a variable at or below a node, in source order. */
  referencesIn(node: Node): Reference[] {
    const tree = this.#tree;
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
    const all = this.#tree.spelled(name);
    const after = this.#tree.afterAt(within.index);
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

  #find(name: string, at: Node, asType: boolean, outermost = 0): Binding | null {
    const tree = this.#tree;
    // A declaration's own name belongs to the scope round it, even where a parameter has the same name.
    const from = at.role === 'id' && at.parent?.type === 'FunctionDeclaration' ? at.parent.parent.index : at.index;
    for (let index = from; index >= outermost; index = tree.parentAt(index)) {
      if (!OPENS_SCOPE[tree.kindAt(index)]) continue;
      const names = this.#namesOf(index);
      const binding = (asType ? names.types : names.values)?.get(name);
      if (binding) return binding;
    }
    return null;
  }

  #namesOf(index: number): Names {
    let names = this.#names.get(index);
    if (!names) this.#names.set(index, (names = this.#read(this.#tree.node(index))));
    return names;
  }

  #read(node: Node): Names {
    const names: Names = { values: null, types: null };
    const scope = node.type === 'BlockStatement' && isFunction(node.parent) ? node.parent : node;
    const declare = (kind: BindingKind, identifier: Identifier, declaration: Node): void => {
      const binding = new Binding(this, scope, kind, identifier, declaration);
      const typeOnly = TYPES_ONLY.has(kind);
      if (!typeOnly) add((names.values ??= new Map<string, Binding>()), binding);
      if (typeOnly || TYPES_TOO.has(kind)) add((names.types ??= new Map<string, Binding>()), binding);
    };
    declareScope(node, declare);
    const vars = (this.#vars ??= varsByScope(this.#tree)).get(node);
    if (vars) for (const statement of vars) declareVariables(statement, declare);
    if (node.type === 'FunctionExpression' && node.id && !names.values?.has(node.id.name)) {
      declare('function', node.id, node);
    }
    return names;
  }
}
