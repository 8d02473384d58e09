// Our rules as ESLint plugins, one for each prefix.
import { prefixOf, RULE_PREFIXES } from '../../config/rule-names.js';
import { rules } from '../../rules/index.generated.js';
import { VERSION } from '../../runtime/build-id.js';
import type { EslintPlugin } from './eslint-api.js';
import { eslintRule } from './eslint-rule.js';

export const NAMED = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])].map((name) => ({ name, rule })));

function pluginFor(prefix: string): EslintPlugin {
  const own = NAMED.filter(({ name }) => prefixOf(name) === prefix);
  return {
    meta: { name: 'fastreact', version: VERSION },
    rules: Object.fromEntries(own.map(({ name, rule }) => [name.slice(prefix.length + 1), eslintRule(rule)])),
  };
}

/** One ESLint plugin for each prefix of rule names. */
export const allPlugins = Object.fromEntries(RULE_PREFIXES.map((prefix) => [prefix, pluginFor(prefix)])) as Record<
  'react' | 'react-hooks' | 'fastreact' | 'jsx-a11y' | 'react-refresh' | '@next/next',
  EslintPlugin
>;

/** Only these three, so that they can stand beside the real plugins for accessibility, Next.js and Fast Refresh. */
export const plugins: Record<'react' | 'react-hooks' | 'fastreact', EslintPlugin> = {
  react: allPlugins.react,
  'react-hooks': allPlugins['react-hooks'],
  fastreact: allPlugins.fastreact,
};
