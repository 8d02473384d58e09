// Which values are React contexts, and which tags provide one.
import type { JSXTagName, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { addressOf, addressOfPlace } from '../components/addresses.js';
import { placeOf } from '../components/place.js';
import { keyName, lastName } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { isHostName } from '../jsx/jsx.js';
import { isReactCall } from './react-api.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';

/** Whether the file itself makes the function that the name stands for, or takes it as a parameter. */
function isLocalFunction(file: SourceFile, callee: Node): boolean {
  const binding = callee.type === 'Identifier' ? file.scopes.resolve(callee) : null;
  return binding?.kind === 'parameter' || binding?.kind === 'function' || isFunction(binding?.init);
}

/** Whether the node calls `createContext`: React's under any name, or another library's of that name. */
export const isCreateContext = (file: SourceFile, node: Node): boolean =>
  node.type === 'CallExpression' &&
  file.mentions('createContext') &&
  (lastName(node.callee) === 'createContext'
    ? !isLocalFunction(file, node.callee)
    : isReactCall(file, node, 'createContext'));

/** The addresses of the values that the file creates or reads as contexts, or whose `Provider` or `Consumer` it renders. */
function usedAsContexts(file: SourceFile): Set<string | null> {
  const values: Node[] = [];
  const created: Node[] = [];
  for (const { object, property } of file.tree.all('JSXMemberExpression')) {
    if (property.name === 'Provider' || property.name === 'Consumer') values.push(object);
  }
  for (const call of file.tree.all('CallExpression')) {
    if (isCreateContext(file, call)) created.push(call);
    const [first] = call.arguments;
    if (first && (isReactCall(file, call, 'useContext') || isReactCall(file, call, 'use'))) values.push(first);
  }
  for (const { parent } of file.tree.spelled('contextType')) {
    if (parent?.type === 'PropertyDefinition' && parent.static && parent.value) values.push(parent.value);
    else if (parent?.role === 'left' && parent.parent?.type === 'AssignmentExpression')
      values.push(parent.parent.right);
  }
  const addresses = new Set(values.map((value) => addressOf(file, value)));
  for (const call of created) addresses.add(addressOfPlace(file, placeOf(call)));
  addresses.delete(null);
  return addresses;
}

/** As in `const { Provider } = createContext()`. */
function isTakenFromContext(file: SourceFile, { identifier: { parent }, declaration }: Binding): boolean {
  if (parent.type !== 'Property' || keyName(parent) !== 'Provider') return false;
  if (declaration.type !== 'VariableDeclarator' || declaration.id !== parent.parent || !declaration.init) return false;
  return (
    isCreateContext(file, resolveAlias(file, declaration.init)) ||
    file.fact(usedAsContexts).has(addressOf(file, declaration.init))
  );
}

/** Whether the tag provides a context: as `<Theme.Provider>` or, as React 19 allows, as `<Theme>`. */
export function isProviderTag(file: SourceFile, name: JSXTagName): boolean {
  if (name.type === 'JSXNamespacedName') return false;
  if (name.type === 'JSXMemberExpression') {
    if (name.property.name === 'Provider') return true;
  } else {
    if (isHostName(name.name)) return false;
    const binding = file.scopes.resolve(name);
    if (binding && isTakenFromContext(file, binding)) return true;
    if (binding?.kind === 'import' && name.name.endsWith('Context') && file.settings.reactAtLeast(19)) return true;
    const init = binding?.init;
    if (init) {
      const value = resolveAlias(file, init);
      if (isCreateContext(file, value) || (value.type === 'MemberExpression' && lastName(value) === 'Provider'))
        return true;
    }
  }
  return file.fact(usedAsContexts).has(addressOf(file, name));
}
