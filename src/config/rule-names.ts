// A rule's name is a prefix, a slash and a short name. The prefix may hold a slash itself.

/** Ours, and that of each ESLint plugin whose rules fastreact has. */
export const RULE_PREFIXES = ['fastreact', 'react', 'react-hooks', 'jsx-a11y', 'react-refresh', '@next/next'] as const;

/** Empty for a name without one, such as those of ESLint's own rules. */
export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

export const hasKnownPrefix = (name: string): boolean => (RULE_PREFIXES as readonly string[]).includes(prefixOf(name));

/** Of the prefixes that are the keys of `plugins`, the longest that the name has. A plugin's short names may hold slashes. */
export function pluginPrefixOf(name: string, plugins: object | undefined): string | null {
  if (!plugins) return null;
  for (let prefix = prefixOf(name); prefix !== ''; prefix = prefixOf(prefix)) {
    if ((RULE_PREFIXES as readonly string[]).includes(prefix)) break;
    if (Object.hasOwn(plugins, prefix)) return prefix;
  }
  return null;
}
