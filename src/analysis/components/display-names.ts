// Which components and contexts a file gives a `displayName`.
import type { Node } from '../../syntax/nodes.js';
import { findProperty, lastName, unwrap, withWrappers } from '../code/expressions.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { addressOf, addressOfPlace } from './addresses.js';
import { hasMember } from './classes.js';
import type { Component } from './component.js';
import { placeOf } from './place.js';

const KEY = 'displayName';

/** `X` in `X.displayName = …`, `Object.assign(X, { displayName })` and `Object.defineProperty(X, 'displayName', …)`. */
function receiverOf(key: Node): Node | null {
  const { parent } = key;
  if (parent?.type === 'MemberExpression') return key.role === 'property' && isWrite(parent) ? parent.object : null;
  const isKey = parent?.type === 'Property' && key.role === 'key';
  const call = isKey ? withWrappers(parent.parent).parent : parent;
  if (call?.type !== 'CallExpression' || lastName(call.callee) !== (isKey ? 'assign' : 'defineProperty')) return null;
  return call.arguments[0] ?? null;
}

const namedValues = ({ tree }: SourceFile): Node[] =>
  tree
    .spelled(KEY)
    .flatMap((key) => receiverOf(key) ?? [])
    .map(unwrap);

const namedComponents = (file: SourceFile): Set<Component | null> =>
  new Set(file.fact(namedValues).map((value) => file.components.referredToBy(value)));

const namedAddresses = (file: SourceFile): Set<string | null> =>
  new Set(file.fact(namedValues).map((value) => addressOf(file, value)));

/** Whether the variable or member that receives this value is given a `displayName`. */
export function receivesDisplayName(file: SourceFile, value: Node): boolean {
  const address = addressOfPlace(file, placeOf(value));
  return address !== null && file.fact(namedAddresses).has(address);
}

function declaresDisplayName(component: Component): boolean {
  if (component.kind === 'createClass') return findProperty(component.node, KEY) !== null;
  return component.kind === 'class' && hasMember(component.node, KEY);
}

/** Whether the component has a `displayName`, in its definition or assigned to it. */
export const hasDisplayName = (file: SourceFile, component: Component): boolean =>
  declaresDisplayName(component) ||
  receivesDisplayName(file, component.outermost) ||
  file.fact(namedComponents).has(component);
