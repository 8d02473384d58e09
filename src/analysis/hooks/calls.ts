// Which calls are calls of hooks, and of which.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { isHookName } from '../components/names.js';
import { lastName, unwrap } from '../code/expressions.js';
import { moduleExportName, originOf } from '../modules/imports.js';
import { isReactNamespace } from '../react/react-api.js';
import type { SourceFile } from '../file/source-file.js';
import { possibleHookCalls, renamedSpecifiers } from './call-scans.js';

/** Whether the node is `useThing`, or `Namespace.useThing` with a capital: `jest.useFakeTimers` is no hook. */
export function namesHook(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return isHookName(node.name);
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return false;
  const object = unwrap(node.object);
  return isHookName(node.property.name) && object.type === 'Identifier' && /^[A-Z]/.test(object.name);
}

/** `use` is a common name. Test fixtures receive one, and packages such as chai and echarts export one. */
function isOtherUse(file: SourceFile, callee: Node): boolean {
  if (callee.type === 'Identifier' && file.scopes.resolve(callee)?.kind === 'parameter') return true;
  const module = originOf(file, callee)?.module;
  return typeof module === 'string' && /^@?[a-z]/.test(module) && !module.includes('react');
}

function findHookCalls(file: SourceFile): CallExpression[] {
  const calls: CallExpression[] = [];
  const hidesHook = [...file.fact(renamedImports).values()].some(isHookName);
  for (const call of hidesHook ? file.tree.all('CallExpression') : file.fact(possibleHookCalls)) {
    const callee = unwrap(call.callee);
    if (lastName(callee) === 'use' && isOtherUse(file, callee)) continue;
    if (namesHook(callee) || isHookName(calledName(file, call))) calls.push(call);
  }
  return calls;
}

/** Every call of a hook in the file, in source order. */
export const hookCalls = (file: SourceFile): readonly CallExpression[] => file.fact(findHookCalls);

const TEST_TOOLS = /^(?:jest|vi|sinon)$/;

/** The calls such as `api.invoice.list.useQuery()`, which `hookCalls` leaves out because only their last name tells. */
export function memberHookCalls(file: SourceFile): CallExpression[] {
  const calls: CallExpression[] = [];
  for (const call of file.fact(possibleHookCalls)) {
    const { callee } = call;
    const name = lastName(callee);
    if (callee.type !== 'MemberExpression' || name === 'use' || !isHookName(name) || namesHook(callee)) continue;
    if (!TEST_TOOLS.test(callee.object.raw)) calls.push(call);
  }
  return calls;
}

/** By local name, what `import { useEffect as useOnMount } from 'react'` imports. */
function renamedImports({ tree }: SourceFile): Map<string, string> {
  const names = new Map<string, string>();
  for (const { parent, local, imported } of renamedSpecifiers(tree)) {
    if (parent.source.value === 'react') names.set(local.name, moduleExportName(imported));
  }
  return names;
}

/**
 * The name by which to tell React's own hooks: `useRef` for `useRef()`, `React.useRef()` and a renamed import of it.
 * A bare name counts wherever it comes from, since many packages pass these hooks on. Null for any other callee.
 */
export function calledName(file: SourceFile, call: CallExpression): string | null {
  const callee = unwrap(call.callee);
  if (callee.type === 'Identifier') {
    const original = file.fact(renamedImports).get(callee.name);
    return original !== undefined && file.scopes.resolve(callee)?.kind === 'import' ? original : callee.name;
  }
  if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier') return null;
  const { object, property } = callee;
  if (object.type === 'Identifier' && object.name === 'React') return property.name;
  return isHookName(property.name) && isReactNamespace(file, object) ? property.name : null;
}
