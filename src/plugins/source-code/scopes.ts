// The scopes of a file as ESLint gives them to rules.
import { analyze, type Scope, type ScopeManager } from '@typescript-eslint/scope-manager';
import { sourceTypeOf } from '../estree/program.js';
import type { EsNode } from '../estree/types.js';
import { VISITOR_KEYS } from '../estree/visitor-keys.js';

type ScopeNode = Parameters<typeof analyze>[0];

export const asScopeNode = (node: EsNode): ScopeNode => node as unknown as ScopeNode;

/** The language's own values. The scope manager has some of them only as TypeScript's types, or not at all. */
const LANGUAGE_GLOBALS = `undefined NaN Infinity globalThis eval isFinite isNaN parseFloat parseInt decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape unescape`.split(/\s+/);
const COMMON_JS_GLOBALS = ['exports', 'global', 'module', 'require'];

/** `globals` are the names that the configuration and the file's comments declare. */
export function analyzeScopes(program: EsNode, filename: string, globals: Iterable<string>): ScopeManager {
  const isModule = sourceTypeOf(filename) === 'module';
  const manager = analyze(asScopeNode(program), {
    childVisitorKeys: VISITOR_KEYS,
    sourceType: isModule ? 'module' : 'script',
    globalReturn: !isModule,
  });
  const declared = manager.globalScope?.set.keys() ?? [];
  manager.addGlobals([
    ...new Set([...declared, ...LANGUAGE_GLOBALS, ...(isModule ? [] : COMMON_JS_GLOBALS), ...globals]),
  ]);
  return manager;
}

/** The innermost scope round a node, but for the program, which has the global one. */
export function scopeOf(manager: ScopeManager, node: EsNode): Scope {
  for (let around: EsNode | null = node; around; around = around.parent) {
    const scope = manager.acquire(asScopeNode(around), node.type !== 'Program');
    if (scope) return scope.type === 'function-expression-name' ? (scope.childScopes[0] as Scope) : scope;
  }
  return manager.scopes[0] as Scope;
}

/** Tells rules about unused variables that this one is in use. False where there is none of that name. */
export function markUsed(manager: ScopeManager, name: string, node: EsNode): boolean {
  const own = scopeOf(manager, node);
  const top = own.type === 'global' ? own.childScopes.find(({ block }) => block === own.block) : undefined;
  for (let scope: Scope | null = top ?? own; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return (variable.eslintUsed = true);
  }
  return false;
}
