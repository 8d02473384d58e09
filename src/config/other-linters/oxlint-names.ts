// oxlint keeps the ESLint plugins' rule names, but has its own prefixes.
import { isRuleName } from '../rule-entries.js';

/** The name of oxlint's plugin, for any spelling that it accepts. */
export function oxlintPlugin(spelling: string): string {
  const name = spelling.replace(/^eslint-plugin-/, '').replaceAll('_', '-');
  return name === 'react-hooks' ? 'react' : /^@next(?:\/|$)/.test(name) ? 'nextjs' : name;
}

function prefixesOf(plugin: string): readonly string[] {
  if (plugin === 'react') return ['react', 'react-hooks', 'react-refresh'];
  return plugin === 'nextjs' ? ['@next/next'] : plugin === 'jsx-a11y' ? [plugin] : [];
}

/** Our name for a rule such as `react/exhaustive-deps` or `nextjs/no-img-element`; null where we have none. */
export function ruleForOxlintName(name: string): string | null {
  const slash = name.lastIndexOf('/');
  const prefixes = slash < 0 ? [] : prefixesOf(oxlintPlugin(name.slice(0, slash)));
  return prefixes.map((prefix) => prefix + name.slice(slash)).find(isRuleName) ?? null;
}
