// ESLint's interface for plugins and rules.
import type { EsNode } from './estree/types.js';

export interface RuleMeta {
  readonly messages?: Readonly<Record<string, string>>;
  readonly schema?: readonly object[] | object | false;
  readonly defaultOptions?: readonly unknown[];
  readonly fixable?: string | null;
  readonly hasSuggestions?: boolean;
  readonly docs?: { readonly requiresTypeChecking?: boolean };
}

export type RuleListeners = Readonly<Record<string, ((node: EsNode) => void) | undefined>>;

export interface EslintRule {
  readonly meta?: RuleMeta;
  create(context: object): RuleListeners | null | undefined;
}

/** By name. Up to ESLint 8, a rule could be its `create` alone. */
export type PluginRules = Readonly<Record<string, EslintRule | EslintRule['create'] | undefined>>;

/** A rule as a configuration has turned it on. */
export interface ConfiguredRule {
  readonly name: string;
  readonly severity: 1 | 2;
  /** With their defaults. */
  readonly options: readonly unknown[];
  readonly rule: EslintRule;
  /** `context.cwd`. */
  readonly root: string;
}
