// The calls of hooks in a file, by name.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { withWrappers } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { calledName, hookCalls, memberHookCalls } from '../hooks/calls.js';
import { originOf } from '../modules/imports.js';

/** Every call of a hook, with the hook's name. */
export function hookNames(file: SourceFile): Map<CallExpression, string> {
  const names = new Map<CallExpression, string>();
  for (const call of hookCalls(file)) names.set(call, calledName(file, call) ?? call.callee.raw);
  for (const call of memberHookCalls(file)) names.set(call, call.callee.raw);
  return names;
}

/** The hook that the node calls, such as `useRef` or `Form.useWatch`; null for any other node. */
export const hookCalledBy = (file: SourceFile, node: Node): string | null =>
  node.type === 'CallExpression' ? (file.fact(hookNames).get(node) ?? null) : null;

/** Another package's hook may bear the name of one of React's, and act otherwise. */
export function isReactsOwn(file: SourceFile, { callee }: CallExpression): boolean {
  const module = originOf(file, callee)?.module ?? 'react';
  return module === 'react' || file.settings.shared['react-hooks']?.reactPackages?.includes(module) === true;
}

function callsByHook(file: SourceFile): Map<string, CallExpression[]> {
  const calls = new Map<string, CallExpression[]>();
  file.fact(hookNames).forEach((name, call) => {
    if (!calls.get(name)?.push(call)) calls.set(name, [call]);
  });
  return calls;
}

/** Every call of that hook of React's, in source order. */
export function callsOfHook(file: SourceFile, name: string): readonly CallExpression[] {
  return (
    (file.mentions(name) &&
      file
        .fact(callsByHook)
        .get(name)
        ?.filter((call) => isReactsOwn(file, call))) ||
    []
  );
}

/** The hook whose first argument the node is. */
export function hookTaking(file: SourceFile, node: Node): string | null {
  const argument = withWrappers(node);
  const call = argument.role === 'arguments' ? argument.parent : null;
  return call?.type === 'CallExpression' && call.arguments[0] === argument ? hookCalledBy(file, call) : null;
}

export const EFFECT_HOOKS = ['useEffect', 'useLayoutEffect', 'useInsertionEffect'];
