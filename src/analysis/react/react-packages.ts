// Which part of which of React's packages an expression stands for.
import type { Node } from '../../syntax/nodes.js';
import { memberName, unwrap } from '../code/expressions.js';
import { originOf } from '../modules/imports.js';
import { isDefinedHere, isReactNamespace } from './react-api.js';
import type { SourceFile } from '../file/source-file.js';

/** The name that each package's namespace usually goes by. */
export const USUAL_NAMES: ReadonlyMap<string, string> = new Map([
  ['react', 'React'],
  ['react-addons-perf', 'ReactPerf'],
  ['react-dom', 'ReactDOM'],
  ['react-dom/server', 'ReactDOMServer'],
]);

const SPELLINGS = new Map([
  ['Perf', 'ReactPerf'],
  ['ReactPerf', 'ReactPerf'],
  ['ReactDOM', 'ReactDOM'],
  ['ReactDOMServer', 'ReactDOMServer'],
]);

/**
 * The usual spelling of a value from React's packages, such as `ReactDOM.render` or `React.addons`, under whatever
 * name the file has it. A namespace also counts by its usual name, unless the file defines that value itself.
 */
export function usualSpelling(file: SourceFile, expression: Node): string | null {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    const [object, name] = [usualSpelling(file, node.object), memberName(node)];
    if (object === null || name === null) return null;
    return name === 'default' ? object : `${object}.${name}`;
  }
  if (isReactNamespace(file, node)) return 'React';
  const origin = originOf(file, node);
  const path = origin?.path.filter((name) => name !== 'default') ?? [];
  const root = origin?.module === null ? SPELLINGS.get(path.shift() ?? '') : USUAL_NAMES.get(origin?.module ?? '');
  if (root) return [root, ...path].join('.');
  if (node.type !== 'Identifier' || !SPELLINGS.has(node.name)) return null;
  const binding = file.scopes.resolve(node);
  return binding && isDefinedHere(binding) ? null : (SPELLINGS.get(node.name) ?? null);
}
