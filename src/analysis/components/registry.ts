import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { isClass, isFunction } from '../code/ancestors.js';
import { findProperty, keyName, memberName, unwrap, withWrappers } from '../code/expressions.js';
import { isHostName } from '../jsx/jsx.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';
import { addressOf, addressOfPlace } from './addresses.js';
import { baseClassOf, isCreateClassCall, mayCreateClasses } from './classes.js';
import type { Component, ComponentRegistry, StatefulComponent, Wrapper } from './component.js';
import { functionsWhere, isCandidate, mayBeNameless, mayBeWrapped, type FunctionTest } from './function-scans.js';
import { whyNotComponent } from './functions.js';
import { mountPointOf, type MountPoint } from './mount-points.js';
import { placeOf, type Place } from './place.js';
import { mayWrap, wrappersOf } from './wrappers.js';

/** Real code renames a value a few times; a longer chain is a cycle. */
const MOST_ALIASES = 12;

/** All kinds of component share one class, so that rules see one shape. */
class Entry {
  readonly kind: Component['kind'];
  readonly node: Node;
  readonly wrappers: readonly Wrapper[];
  readonly outermost: Node;
  readonly place: Place;
  readonly pure: boolean;
  readonly mountPoint: MountPoint | null;
  private readonly file: SourceFile;

  constructor(
    file: SourceFile,
    kind: Entry['kind'],
    node: Node,
    wrappers: readonly Wrapper[],
    place: Place,
    pure: boolean,
    mountPoint: MountPoint | null,
  ) {
    this.kind = kind;
    this.node = node;
    this.wrappers = wrappers;
    this.outermost = wrappers.at(-1)?.result ?? node;
    this.place = place;
    this.pure = pure;
    this.mountPoint = mountPoint;
    this.file = file;
  }

  get name(): string | null {
    const { node, place } = this;
    if (place.holder.type === 'Identifier') return place.name;
    return (isFunction(node) || isClass(node) ? node.id?.name : null) ?? place.name;
  }

  get binding(): Binding | null {
    const { holder } = this.place;
    return holder.type === 'Identifier' ? this.file.scopes.resolve(holder) : null;
  }

  get parent(): Component | null {
    return this.file.components.around(this.outermost);
  }
}

function statefulEntry(file: SourceFile, node: Node, value: Node, pure: boolean): StatefulComponent {
  const wrappers = wrappersOf(file, value);
  const place = placeOf(wrappers.at(-1)?.result ?? value);
  return new Entry(
    file,
    node === value ? 'class' : 'createClass',
    node,
    wrappers,
    place,
    pure,
    null,
  ) as StatefulComponent;
}

const inSourceOrder = (a: Component, b: Component): number => a.node.index - b.node.index;

function findStateful(file: SourceFile): StatefulComponent[] {
  const { tree } = file;
  if (!tree.has('ClassDeclaration') && !tree.has('ClassExpression') && !mayCreateClasses(file)) return [];
  const found: StatefulComponent[] = [];
  for (const node of [...tree.all('ClassDeclaration'), ...tree.all('ClassExpression')]) {
    const base = baseClassOf(file, node);
    if (base) found.push(statefulEntry(file, node, node, base === 'PureComponent'));
  }
  if (mayCreateClasses(file)) {
    for (const node of tree.all('ObjectExpression')) {
      const { parent, role } = withWrappers(node);
      if (role === 'arguments' && parent?.type === 'CallExpression' && isCreateClassCall(file, parent)) {
        found.push(statefulEntry(file, node, parent, false));
      }
    }
  }
  return found.sort(inSourceOrder);
}

function functionEntry(file: SourceFile, fn: FunctionNode): Component | null {
  const wrappers = wrappersOf(file, fn);
  const place = placeOf(wrappers.at(-1)?.result ?? fn);
  const isEvident = wrappers.length > 0 || whyNotComponent(file, fn, place) === null;
  const mountPoint = isEvident ? null : mountPointOf(file, fn, place);
  return isEvident || mountPoint
    ? (new Entry(file, 'function', fn, wrappers, place, false, mountPoint) as Component)
    : null;
}

const isExplicit = ({ kind, wrappers, mountPoint }: Component): boolean =>
  mountPoint === null && (kind !== 'function' || !wrappers[0]?.isLibrary);

/** Components by the index of their node and of each wrapping call. */
function byIndex<T extends Component>(components: readonly T[]): Map<number, T> {
  const index = new Map<number, T>();
  for (const component of components) {
    index.set(component.node.index, component);
    for (const { result } of component.wrappers) index.set(result.index, component);
  }
  return index;
}

export class Registry implements ComponentRegistry {
  private readonly file: SourceFile;
  /** The verdict on each function that has been asked about. */
  private readonly functions = new Map<number, Component | null>();
  private knownAll: readonly Component[] | null = null;
  private knownExplicit: readonly Component[] | null = null;
  private knownStateful: readonly StatefulComponent[] | null = null;
  private statefulByIndex: Map<number, StatefulComponent> | null = null;
  private wrappedByIndex: Map<number, Component> | null = null;
  private byAddress: Map<string | null, Component> | null = null;

  constructor(file: SourceFile) {
    this.file = file;
  }

  private ofFunction(fn: FunctionNode): Component | null {
    let entry = this.functions.get(fn.index);
    if (entry === undefined) {
      entry = isCandidate(this.file, fn.index) ? functionEntry(this.file, fn) : null;
      this.functions.set(fn.index, entry);
    }
    return entry;
  }

  /** The stateful components, and those of the functions that pass the test, in source order. */
  private among(test: FunctionTest): Component[] {
    const found: Component[] = this.stateful.slice();
    for (const fn of functionsWhere(this.file, test)) {
      const entry = this.ofFunction(fn);
      if (entry) found.push(entry);
    }
    return found.length > 1 ? found.sort(inSourceOrder) : found;
  }

  get all(): readonly Component[] {
    return (this.knownAll ??= this.among(isCandidate));
  }

  get explicit(): readonly Component[] {
    return (this.knownExplicit ??= this.all.filter(isExplicit));
  }

  get nameless(): readonly Component[] {
    return this.among(mayBeNameless).filter(isExplicit);
  }

  get stateful(): readonly StatefulComponent[] {
    return (this.knownStateful ??= findStateful(this.file));
  }

  definedBy(node: Node): Component | null {
    if (isFunction(node)) return this.ofFunction(node);
    if (isClass(node) || node.type === 'ObjectExpression') return this.statefulAt(node);
    if (!this.file.fact(mayWrap)) return null;
    return (this.wrappedByIndex ??= byIndex(this.among(mayBeWrapped))).get(node.index) ?? null;
  }

  private statefulAt(node: Node): StatefulComponent | null {
    const component = (this.statefulByIndex ??= byIndex(this.stateful)).get(node.index);
    return component?.node === node ? component : null;
  }

  around(node: Node): Component | null {
    const hasStateful = this.stateful.length > 0;
    for (let above = node.parent; above; above = above.parent) {
      const component = isFunction(above) ? this.ofFunction(above) : hasStateful && this.statefulAt(above);
      if (component) return component;
    }
    return null;
  }

  statefulAround(node: Node): StatefulComponent | null {
    if (this.stateful.length === 0) return null;
    for (let above = node.parent; above; above = above.parent) {
      const component = this.statefulAt(above);
      if (component) return component;
    }
    return null;
  }

  referredToBy(node: Node): Component | null {
    if (this.all.length === 0) return null;
    if (node.type === 'JSXIdentifier' && node.role === 'name' && isHostName(node.name)) return null;
    const byAddress = (this.byAddress ??= this.addresses());
    let value: Node | null = unwrap(node);
    for (let step = 0; value && step < MOST_ALIASES; step++) {
      const component = this.definedBy(value) ?? byAddress.get(addressOf(this.file, value));
      if (component) return component;
      value = this.aliased(value, MOST_ALIASES);
    }
    return null;
  }

  private addresses(): Map<string | null, Component> {
    const byAddress = new Map<string | null, Component>();
    for (const component of this.all.toReversed()) {
      const { node, place } = component;
      byAddress.set(addressOfPlace(this.file, place), component);
      const ownName = node.type === 'FunctionExpression' || node.type === 'ClassExpression' ? node.id : null;
      if (ownName) byAddress.set(String(ownName.index), component);
    }
    byAddress.delete(null);
    return byAddress;
  }

  /** The expression that a constant, or a member of an object literal, is set to. */
  private aliased(node: Node, budget: number): Node | null {
    if (node.type === 'MemberExpression') return this.member(node.object, memberName(node), budget);
    if (node.type === 'JSXMemberExpression') return this.member(node.object, node.property.name, budget);
    const binding = node.type === 'Identifier' || node.type === 'JSXIdentifier' ? this.file.scopes.resolve(node) : null;
    if (binding?.declaration.type !== 'VariableDeclarator') return null;
    const { id, init } = binding.declaration;
    if (!init || !binding.isConstant) return null;
    if (id === binding.identifier) return unwrap(init);
    const { parent } = binding.identifier;
    return parent.type === 'Property' && parent.parent === id ? this.member(init, keyName(parent), budget) : null;
  }

  private member(object: Node, name: string | null, budget: number): Node | null {
    let owner: Node | null = unwrap(object);
    // Halving the budget keeps a cycle of members from taking exponential time.
    for (let left = budget; owner && owner.type !== 'ObjectExpression' && left > 0; left--) {
      owner = this.aliased(owner, budget >> 1);
    }
    const property = owner?.type === 'ObjectExpression' && name !== null ? findProperty(owner, name) : null;
    return property && unwrap(property.value);
  }
}
