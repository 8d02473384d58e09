// Compares what a component declares with what it reads.
import type { Expression, Node, SpreadElement } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import type { Component } from '../components/component.js';
import { allWrappersOf } from '../components/wrappers.js';
import { lastName, unwrap } from '../code/expressions.js';
import { functionBehind } from '../modules/imports.js';
import { parametersOf, propsParameter } from '../functions/parameters.js';
import type { SourceFile } from '../file/source-file.js';
import { isForbidden } from './declarations.js';
import { MOST_FORMS, type DeclaredProp, type PropDeclaration, type PropSet, type Shape } from './prop-set.js';
import { readsOf, type Holder, type Read, type Reads } from './reads.js';
import { usedProps } from './used-props.js';
import { validatorFor } from './validators.js';

export interface UnreadProp {
  readonly node: PropDeclaration;
  /** Such as `user.roles.*.name`. */
  readonly path: string;
}

export interface Depth {
  /** Whether to look at props that have a shape, and at their fields. */
  readonly shapes: boolean;
  /** As for a prop's `shape`. */
  readonly opaque: ReadonlySet<string>;
}

/** What an element spreads is often made from the props, in ways that cannot be followed. */
const spreadsInElement = (file: SourceFile, { node }: Component): boolean =>
  file.tree.within(node, 'JSXSpreadAttribute').some(({ argument }) => unwrap(argument).type !== 'ObjectExpression');

/** `_props` says that the props are for a parent to read, as those of a route or a table's column are. */
function disownsProps(component: Component): boolean {
  const parameter = component.kind === 'function' ? propsParameter(component.node) : null;
  return parameter?.type === 'Identifier' && parameter.name.startsWith('_');
}

function callbackParameters(file: SourceFile, argument: Expression | SpreadElement | undefined): readonly Node[] {
  const fn = functionBehind(file, argument);
  return fn ? parametersOf(fn) : [];
}

function readBy(file: SourceFile, parameters: readonly Node[]): readonly Read[] {
  const holders = parameters.map((node) => ({ node, isPattern: true, certain: false }));
  return readsOf(file, holders).list;
}

/** A validator that is a function gets all the props. */
function readByValidators(file: SourceFile, declared: PropSet): readonly Read[] {
  const validators = declared.all.map(({ node }): Expression | null => node && validatorFor(file, node));
  const parameters = validators.flatMap((fn) => (isFunction(fn) ? parametersOf(fn).slice(0, 1) : []));
  return readBy(file, parameters);
}

/** The comparison that `memo` is given gets the props twice, and a prop may be there for it alone. */
function readByComparisons(file: SourceFile, component: Component): readonly Read[] {
  if (component.kind !== 'function') return [];
  const parameters = allWrappersOf(file, component).flatMap(({ name, call }) =>
    name === 'memo' ? callbackParameters(file, call.arguments[1]) : [],
  );
  return readBy(file, parameters);
}

/** Redux's `connect(mapState, mapDispatch)(Card)` gives both functions the props, as their second argument. */
function readByConnect(file: SourceFile, { binding }: Component): readonly Read[] {
  const uses = (file.mentions('connect') && binding?.references) || [];
  const parameters = uses.flatMap(({ parent, role }) => {
    const connect = role === 'arguments' && parent.type === 'CallExpression' ? unwrap(parent.callee) : null;
    if (connect?.type !== 'CallExpression' || lastName(connect.callee) !== 'connect') return [];
    return connect.arguments.slice(0, 2).flatMap((mapper) => callbackParameters(file, mapper).slice(1, 2));
  });
  return readBy(file, parameters);
}

function byName(reads: readonly Read[]): Map<string | null, Read[]> {
  const groups = new Map<string | null, Read[]>();
  for (const read of reads) if (!groups.get(read.name)?.push(read)) groups.set(read.name, [read]);
  return groups;
}

class UnreadFinder {
  readonly found: UnreadProp[] = [];
  readonly #file: SourceFile;
  readonly #depth: Depth;
  /** A shape is judged at the first prop that has it, which also ends shapes that hold themselves. */
  readonly #judged = new Set<Node>();

  /** How many values have been looked into for the current prop. */
  #forms = 0;

  constructor(file: SourceFile, depth: Depth) {
    this.#file = file;
    this.#depth = depth;
  }

  fields(props: readonly DeclaredProp[], reads: readonly Read[], prefix: string): void {
    const groups = byName(reads);
    for (const { name, node, incidental, shape: shapeOf } of props) {
      if (!node || incidental || isForbidden(node) || this.#judged.has(node)) continue;
      this.#judged.add(node);
      const shape = shapeOf(this.#depth.opaque);
      if (shape.kind === 'fields' && !this.#depth.shapes) continue;
      const own = groups.get(name);
      if (prefix === '') this.#forms = 0;
      if (!own) this.found.push({ node, path: prefix + name });
      if (this.#depth.shapes && shape.kind !== 'any') this.#inside(shape, own ?? [], prefix + name);
    }
  }

  #inside(shape: Shape, reads: readonly Read[], path: string): void {
    const holders = reads.map(({ holder }) => holder);
    if (this.#forms++ > MOST_FORMS || !holders.every((holder): holder is Holder => holder !== null)) return;
    const inner = readsOf(this.#file, holders);
    if (!inner.escapes && !inner.passed) this.#judge(shape, inner, path);
  }

  #judge(shape: Shape, reads: Reads, path: string): void {
    if (shape.kind === 'either') {
      for (const option of shape.options) this.#judge(option, reads, path);
    } else if (shape.kind === 'fields') {
      if (!reads.spread) this.fields(shape.fields.all, reads.list, `${path}.`);
    } else if (shape.kind === 'items') {
      const items = reads.list.filter(({ name }) => shape.keyed || name !== 'length');
      // A method such as `map` hands the items to other code.
      if (!shape.keyed && items.some(({ name }) => name !== null && !/^\d+$/.test(name))) return;
      this.#inside(shape.item(), items, `${path}.*`);
    }
  }
}

/** The declarations that the component never reads. It has none where it takes all its props at once. */
export function unreadProps(file: SourceFile, component: Component, declared: PropSet, depth: Depth): UnreadProp[] {
  const reads = usedProps(file, component);
  if (reads.spread || reads.escapes || reads.passedToImport || (reads.list.length === 0 && disownsProps(component)))
    return [];
  const finder = new UnreadFinder(file, depth);
  const outside = [
    readByValidators(file, declared),
    readByComparisons(file, component),
    readByConnect(file, component),
  ];
  finder.fields(declared.all, reads.list.concat(...outside), '');
  return finder.found.length > 0 && spreadsInElement(file, component) ? [] : finder.found;
}
