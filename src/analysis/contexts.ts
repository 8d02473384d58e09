// Which values are React contexts, and which tags provide one.
import type { JSXTagName, Node } from '../syntax/nodes.js';
import { addressOf } from './components/addresses.js';
import { lastName } from './expressions.js';
import { resolveAlias } from './imports.js';
import { isHostName } from './jsx.js';
import { isReactCall } from './react-api.js';
import type { SourceFile } from './source-file.js';

/** Whether the node calls `createContext`: React's under any name, or another library's of that name. */
export const isCreateContext = (file: SourceFile, node: Node): boolean =>
  node.type === 'CallExpression' &&
  file.mentions('createContext') &&
  (lastName(node.callee) === 'createContext' || isReactCall(file, node, 'createContext'));

/** The addresses of the values that the file reads as contexts, or whose `Provider` or `Consumer` it renders. */
function usedAsContexts(file: SourceFile): Set<string | null> {
  const values: Node[] = [];
  for (const { object, property } of file.tree.all('JSXMemberExpression')) {
    if (property.name === 'Provider' || property.name === 'Consumer') values.push(object);
  }
  for (const call of file.tree.all('CallExpression')) {
    const [first] = call.arguments;
    if (first && (isReactCall(file, call, 'useContext') || isReactCall(file, call, 'use'))) values.push(first);
  }
  const addresses = new Set(values.map((value) => addressOf(file, value)));
  addresses.delete(null);
  return addresses;
}

/** Whether the tag provides a context: as `<Theme.Provider>` or, as React 19 allows, as `<Theme>`. */
export function isProviderTag(file: SourceFile, name: JSXTagName): boolean {
  if (name.type === 'JSXNamespacedName') return false;
  if (name.type === 'JSXMemberExpression') {
    if (name.property.name === 'Provider') return true;
  } else {
    if (isHostName(name.name)) return false;
    const init = file.scopes.resolve(name)?.init;
    if (init) {
      const value = resolveAlias(file, init);
      if (isCreateContext(file, value) || (value.type === 'MemberExpression' && lastName(value) === 'Provider'))
        return true;
    }
  }
  return file.fact(usedAsContexts).has(addressOf(file, name));
}
