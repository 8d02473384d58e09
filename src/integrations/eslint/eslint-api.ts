// The part of ESLint's interface that the plugin uses. It is stated here because it must fit ESLint 9 and 10 alike.
import type { SharedSettings } from '../../analysis/file/settings.js';

export interface RuleContext {
  readonly id: string;
  readonly cwd: string;
  readonly filename: string;
  readonly options: readonly unknown[];
  readonly settings: SharedSettings;
  readonly sourceCode: {
    readonly text: string;
    readonly scopeManager: { readonly scopes: readonly { readonly variables: readonly Variable[] }[] } | null;
    getAllComments(): readonly { readonly value: string }[];
    markVariableAsUsed(name: string, node: object): void;
  };
  report(descriptor: object): void;
}

interface Variable {
  readonly name: string;
  readonly defs: readonly unknown[];
}

export type RuleListeners = Record<string, (node: never) => void>;

export interface EslintRule {
  meta: Record<string, unknown>;
  create(context: unknown): Record<string, () => void>;
}

export interface EslintPlugin {
  meta: { name: string; version: string };
  rules: Record<string, EslintRule>;
}

/** An object of a flat configuration. */
export interface EslintConfig {
  name: string;
  plugins?: Record<string, EslintPlugin>;
  rules?: Record<string, 'off' | 'warn' | 'error' | ['off' | 'warn' | 'error', ...unknown[]]>;
  settings?: Record<string, unknown>;
  languageOptions?: {
    globals?: Record<string, boolean | 'readonly' | 'readable' | 'writable' | 'writeable' | 'off'>;
    parserOptions: { ecmaFeatures: { jsx: boolean }; jsxPragma?: null };
  };
  linterOptions?: { reportUnusedDisableDirectives: 'off' };
}
