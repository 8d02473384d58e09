// Where a component is given its `propTypes` and `defaultProps`.
import type { AssignmentExpression, Expression, Node, ObjectExpression } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import type { Component } from '../components/component.js';
import { wrapperName } from '../components/wrappers.js';
import { findProperty, keyName, memberName, unwrap } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';

export type StaticName = 'propTypes' | 'defaultProps';

/** A place that sets the static, or adds to it. */
export interface StaticValue {
  /** The class member, the property, or the member expression such as `Card.propTypes`. */
  readonly site: Node;
  /** Null where it cannot be told. */
  readonly value: Expression | null;
}

/** An assignment to one entry: `Card.propTypes.a.b = …` has the path `a`, `b`. A computed name is null. */
export interface StaticEntry {
  readonly assignment: AssignmentExpression;
  readonly path: readonly (string | null)[];
}

export interface Statics {
  readonly values: StaticValue[];
  readonly entries: StaticEntry[];
}

/** Real code stacks two or three wrappers; more is a cycle of aliases. */
const MOST_WRAPPERS = 8;

function ownerOf(file: SourceFile, object: Expression): Component | null {
  const node = unwrap(object);
  const isPrototype = node.type === 'MemberExpression' && memberName(node) === 'prototype';
  let value = isPrototype ? node.object : node;
  // React applies the statics of `memo(Card)` to the props of `Card`.
  for (let step = 0; step < MOST_WRAPPERS; step++) {
    const component = file.components.referredToBy(value);
    const call = component ? null : resolveAlias(file, value);
    const inner = call?.type === 'CallExpression' && wrapperName(file, call) ? call.arguments[0] : undefined;
    if (!inner || inner.type === 'SpreadElement') return component;
    value = inner;
  }
  return null;
}

function isObjectAssign(callee: Expression): boolean {
  if (callee.type !== 'MemberExpression' || memberName(callee) !== 'assign') return false;
  return callee.object.type === 'Identifier' && callee.object.name === 'Object';
}

function assignedStatics(file: SourceFile, name: StaticName): Map<Component, Statics> {
  const found = new Map<Component, Statics>();
  const of = (object: Expression): Statics | undefined => {
    const owner = ownerOf(file, object);
    if (owner && !found.has(owner)) found.set(owner, { values: [], entries: [] });
    return owner ? found.get(owner) : undefined;
  };
  for (const assignment of file.tree.all('AssignmentExpression')) {
    const path: (string | null)[] = [];
    let owned = false;
    for (let site = unwrap(assignment.left); site.type === 'MemberExpression' && !owned; site = unwrap(site.object)) {
      const statics = memberName(site) === name ? of(site.object) : undefined;
      owned = statics !== undefined;
      if (!statics) path.unshift(memberName(site));
      else if (path.length > 0) statics.entries.push({ assignment, path });
      else statics.values.push({ site, value: assignment.right });
    }
  }
  if (!file.mentions('assign')) return found;
  for (const call of file.tree.all('CallExpression')) {
    if (!isObjectAssign(call.callee)) continue;
    const [first, ...sources] = call.arguments;
    if (!first || first.type === 'SpreadElement') continue;
    const target = unwrap(first);
    for (const source of sources) {
      if (target.type === 'MemberExpression' && memberName(target) === name) {
        of(target.object)?.values.push({ site: target, value: source.type === 'SpreadElement' ? null : source });
      } else if (source.type === 'ObjectExpression') {
        const site = findProperty(source, name);
        if (site) of(target)?.values.push({ site, value: site.value as Expression });
      }
    }
  }
  return found;
}

const ASSIGNED = {
  propTypes: (file: SourceFile) => assignedStatics(file, 'propTypes'),
  defaultProps: (file: SourceFile) => assignedStatics(file, 'defaultProps'),
};

function resultOf(fn: Node): Expression | null {
  const results = isFunction(fn) ? returnedExpressions(fn) : [];
  return results.length === 1 ? (results[0] as Expression) : null;
}

function specValues(spec: ObjectExpression, name: StaticName): StaticValue[] {
  const site = findProperty(spec, name === 'defaultProps' ? 'getDefaultProps' : name);
  if (!site) return [];
  return [{ site, value: name === 'defaultProps' ? resultOf(site.value) : (site.value as Expression) }];
}

function ownValues(component: Component, name: StaticName): StaticValue[] {
  if (component.kind === 'function') return [];
  if (component.kind === 'createClass') return specValues(component.node, name);
  return component.node.body.body.flatMap((site): StaticValue[] => {
    if (site.type === 'MethodDefinition' && site.static && site.kind === 'get' && keyName(site) === name) {
      return [{ site, value: resultOf(site.value) }];
    }
    if (site.type !== 'PropertyDefinition' || keyName(site) !== name) return [];
    // `propTypes` without `static` is a slip that no-typos reports; the declarations in it are still meant.
    return site.value && (site.static || name === 'propTypes') ? [{ site, value: site.value }] : [];
  });
}

/** Null where the component has no such static. */
export function staticsOf(file: SourceFile, component: Component, name: StaticName): Statics | null {
  if (!file.mentions(name) && !(name === 'defaultProps' && file.mentions('getDefaultProps'))) return null;
  const assigned = file.fact(ASSIGNED[name]).get(component);
  const values = [...ownValues(component, name), ...(assigned?.values ?? [])];
  return values.length > 0 || assigned ? { values, entries: assigned?.entries ?? [] } : null;
}
