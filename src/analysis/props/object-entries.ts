// The entries of an object that is built from literals, spreads, constants and prop wrappers.
import type { Expression, Node, ObjectExpression, Property } from '../../syntax/nodes.js';
import { keyName, lastName } from '../code/expressions.js';
import { remembered } from '../file/remembered.js';
import { resolveAlias } from '../modules/imports.js';
import type { Binding, Reference } from '../scopes/binding.js';
import { isWrite } from '../scopes/references.js';
import type { SourceFile } from '../file/source-file.js';
import { targetOf } from '../code/value-uses.js';
import { isPropWrapperCall } from './prop-wrappers.js';

export interface ObjectEntries {
  /** The last property of each name. */
  readonly byName: Map<string, Property>;
  /** Whether the object may have more. */
  readonly open: boolean;
}

function fills(use: Reference): boolean {
  const { parent } = use;
  if (parent.type === 'CallExpression') return parent.arguments[0] === use && lastName(parent.callee) === 'assign';
  return use.role === 'object' && isWrite(parent);
}

const isFilled = remembered((_, binding: Binding) => binding.references.some(fills));

/** Whether a variable holds the object, and entries are assigned to it after it is written. */
function isFilledLater(file: SourceFile, object: ObjectExpression): boolean {
  const target = targetOf(object);
  const binding = target?.type === 'Identifier' ? file.scopes.resolve(target) : null;
  return binding !== null && isFilled(file, binding);
}

export function objectEntries(file: SourceFile, objects: readonly (Expression | null)[]): ObjectEntries {
  const byName = new Map<string, Property>();
  const seen = new Set<Node>();
  let open = false;
  // Read from the last entry to the first, since the last of a name is the one that counts.
  const pending: (Node | null)[] = [...objects];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next?.type === 'Property') {
      const name = keyName(next);
      if (name === null) open = true;
      else if (!byName.has(name)) byName.set(name, next);
      continue;
    }
    const value = next && resolveAlias(file, next.type === 'SpreadElement' ? next.argument : (next as Expression));
    if (value && seen.has(value)) continue;
    if (value) seen.add(value);
    if (value?.type === 'ObjectExpression') {
      open ||= isFilledLater(file, value);
      for (const property of value.properties) pending.push(property);
    } else if (value?.type === 'CallExpression' && isPropWrapperCall(file.settings, value)) {
      for (const argument of value.arguments) pending.push(argument);
    } else open = true;
  }
  return { byName: new Map([...byName].reverse()), open };
}
