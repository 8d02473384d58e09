// What a component does with a function that it is given as a prop.
import type { CallExpression, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import type { Component } from '../components/component.js';
import { wrappedByLibrary } from '../components/library-wrappers.js';
import { isHookName } from '../components/names.js';
import { lastName, memberName, unwrap, withBranching } from '../code/expressions.js';
import { attributeName, isHostTag } from '../jsx/jsx.js';
import { isMappingCallback } from '../jsx/mappings.js';
import type { Holder } from '../props/reads.js';
import { usedProps } from '../props/used-props.js';
import { isReactCall, reactApiName } from '../react/react-api.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { propTakesComponent } from '../types/inference.js';
import { componentBehind, componentIn, type FoundComponent } from './components.js';
import { originOf } from './imports.js';
import { ownModulesOf, type Modules } from './modules.js';
import { summaryOf, type Question } from './summaries.js';
import { ValueFinder } from './values.js';

const CALLS = 1;
/** It becomes the type of an element, or may. */
const MOUNTS = 2;
/** It goes where it cannot be followed. */
const ESCAPES = 4;

/** Real props are handed down a few levels. */
const DEEPEST = 24;

/** Whether the spread is of the component's props, or of the rest of them. */
function spreadsProps(file: SourceFile, component: Component, argument: Node): boolean {
  const value = unwrap(argument);
  if (value.type !== 'Identifier') return value.raw === 'this.props';
  const binding = file.scopes.resolve(value);
  if (binding?.declaration.type !== 'VariableDeclarator') return binding?.declaration === component.node;
  return (
    binding.identifier.parent.type === 'RestElement' && /^(?:this\.)?props$/.test(binding.declaration.init?.raw ?? '')
  );
}

/** By the name of a prop, the packages of lists that mount it as the component for their rows. */
const MOUNTED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  ['children', ['react-window', 'react-arborist']],
  ['render', ['masonic']],
]);

/** Whether the component is from such a package, or is built on one. */
function isMountedByPackage(modules: Modules, file: SourceFile, type: Node, prop: string): boolean {
  const packages = MOUNTED_BY.get(prop);
  if (!packages) return false;
  const finder = new ValueFinder(modules);
  const value = finder.find(file, type);
  const inner = value && wrappedByLibrary(value.file, value.node);
  const origin = inner ? originOf(value.file, inner) : (finder.foreign ?? originOf(file, type));
  return packages.some((name) => name === origin?.module || value?.file.tree.spells(name));
}

type NameTest = (name: string) => boolean;

class Handling {
  readonly #modules: Modules;
  readonly #isRenderProp: NameTest;
  readonly #seen = new Set<Node>();
  #depth = 0;

  constructor(modules: Modules, isRenderProp: NameTest) {
    this.#modules = modules;
    this.#isRenderProp = isRenderProp;
  }

  /** A sum of `CALLS`, `MOUNTS` and `ESCAPES`. */
  usesIn(found: FoundComponent | null, prop: string): number {
    return found?.component ? this.#byComponent(found.file, found.component, prop) : ESCAPES;
  }

  /** What the uses of a prop of the component that `type` names come to: `CALLS`, `MOUNTS`, or 0 where it has none. */
  verdict(uses: number, file: SourceFile, type: Node, prop: string): number {
    if (uses & MOUNTS) return MOUNTS;
    if (!(uses & ESCAPES)) return uses;
    if (isMountedByPackage(this.#modules, file, type, prop)) return MOUNTS;
    return this.#isRenderProp(prop) && !propTakesComponent(this.#modules, file, type, prop) ? CALLS : MOUNTS;
  }

  #byTag(file: SourceFile, tag: JSXOpeningElement, prop: string): number {
    if (isHostTag(tag) || reactApiName(file, tag.name) !== null) return 0;
    return this.#once(tag, () =>
      this.verdict(this.usesIn(componentBehind(this.#modules, file, tag.name), prop), file, tag.name, prop),
    );
  }

  #once(node: Node, work: () => number): number {
    if (this.#seen.has(node)) return 0;
    if (this.#depth >= DEEPEST) return MOUNTS;
    this.#seen.add(node);
    this.#depth++;
    const uses = work();
    this.#depth--;
    return uses;
  }

  #byComponent(file: SourceFile, component: Component, prop: string): number {
    const { list, spread, passed, escapes } = usedProps(file, component);
    const reads = list.filter(({ name }) => name === prop);
    let uses = reads.reduce((sum, { holder }) => sum | (holder ? this.#holder(file, holder) : 0), 0);
    if (uses !== 0) return uses;
    const isLeftOver = spread && !reads.some(({ node }) => node.type === 'Property');
    const spreads = isLeftOver ? file.tree.within(component.node, 'JSXSpreadAttribute') : [];
    const forwarding = spreads.filter(({ argument }) => spreadsProps(file, component, argument));
    for (const { parent } of forwarding) uses |= this.#byTag(file, parent, prop);
    return passed || escapes || (isLeftOver && forwarding.length === 0) ? uses | ESCAPES : uses;
  }

  #holder(file: SourceFile, { node, isPattern }: Pick<Holder, 'node' | 'isPattern'>): number {
    if (!isPattern) return this.#use(file, node);
    const name = node.type === 'AssignmentPattern' ? node.left : node;
    const binding = name.type === 'Identifier' ? file.scopes.resolve(name) : null;
    if (!binding) return ESCAPES;
    return this.#once(binding.identifier, () =>
      binding.references.reduce((sum, use) => sum | (isWrite(use) ? 0 : this.#use(file, use)), 0),
    );
  }

  #use(file: SourceFile, use: Node): number {
    if (use.type === 'JSXIdentifier' || use.type === 'JSXMemberExpression') return MOUNTS;
    if (use.role === 'left' && use.parent?.type === 'LogicalExpression' && use.parent.operator === '&&') return 0;
    const value = withBranching(use);
    const parent = value.parent as Node;
    switch (parent.type) {
      case 'CallExpression':
        return this.#inCall(file, parent, value);
      case 'VariableDeclarator':
        return this.#holder(file, { node: parent.id, isPattern: true });
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return this.#holder(file, { node: parent.left, isPattern: true });
      case 'MemberExpression':
        return /^(?:call|apply)$/.test(memberName(parent) ?? '') ? CALLS : ESCAPES;
      case 'JSXExpressionContainer': {
        const owner = parent.parent;
        if (owner.type === 'JSXAttribute') return this.#byTag(file, owner.parent, attributeName(owner));
        return owner.type === 'JSXElement' ? this.#byTag(file, owner.openingElement, 'children') : 0;
      }
      case 'ArrayExpression':
        return parent.parent.type === 'CallExpression' && isHookName(lastName(parent.parent.callee)) ? 0 : ESCAPES;
      case 'UnaryExpression':
      case 'BinaryExpression':
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return 0;
      default:
        return value.role === 'test' ? 0 : ESCAPES;
    }
  }

  #inCall(file: SourceFile, call: CallExpression, value: Node): number {
    if (value.role === 'callee' || isMappingCallback(file, call, value)) return CALLS;
    const name = lastName(call.callee) ?? '';
    const isType = name === 'createElement' || isReactCall(file, call, 'createElement');
    if ((isType && call.arguments[0] === value) || /^is\w*(?:Component|ElementType)/.test(name)) return MOUNTS;
    return /^(?:isValidElement|isFunction|Boolean)$/.test(name) ? 0 : ESCAPES;
  }
}

/**
 * Makes a test of whether the component that `type` names calls that prop as a function. Where its code cannot be
 * followed, the prop's type decides, and then its name. Make it once, in `create`.
 */
export function propCallTest(isRenderProp: NameTest): (linted: SourceFile, type: Node, prop: string) => boolean {
  const usesOfProp: Question<number> = {
    unknown: ESCAPES,
    answer: (modules, value, prop) => new Handling(modules, isRenderProp).usesIn(componentIn(modules, value), prop),
  };
  return (linted, type, prop) => {
    const modules = ownModulesOf(linted);
    const uses = summaryOf(usesOfProp, modules, linted, type, prop);
    return new Handling(modules, isRenderProp).verdict(uses, linted, type, prop) === CALLS;
  };
}
