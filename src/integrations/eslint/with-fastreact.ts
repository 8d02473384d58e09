// Swaps our rules into a configuration that registers the real plugins.
import { isRecord } from '../../config/check-value.js';
import { mayBeLeftToEslint, needsCompiler } from '../../config/other-linters/shared-with-eslint.js';
import { checkOptions } from '../../config/rule-entries.js';
import { UsageError } from '../../config/usage-error.js';
import type { EslintConfig, EslintPlugin } from './eslint-api.js';
import { allPlugins, plugins } from './plugins.js';

type Rules = EslintPlugin['rules'];

/** Another version of a plugin may have options that we lack. */
function takesOptions(name: string, entry: unknown): boolean {
  try {
    if (Array.isArray(entry)) checkOptions(name, entry.slice(1), name);
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** The plugin's rules, with ours in place of each that we can run as the configuration sets it. */
function swapped(prefix: string, theirs: Rules, ours: Rules, entries: readonly unknown[]): Rules {
  const staysTheirs = (name: string): boolean =>
    mayBeLeftToEslint(name) &&
    (needsCompiler(name) ||
      entries.some((one) => isRecord(one) && isRecord(one.rules) && !takesOptions(name, one.rules[name])));
  const taken = Object.entries(ours).filter(([rule]) => !(rule in theirs && staysTheirs(`${prefix}/${rule}`)));
  return { ...theirs, ...Object.fromEntries(taken) };
}

/**
 * The configuration, with fastreact's rules in place of their namesakes in the plugins that it registers. Rules that
 * fastreact lacks stay with those plugins.
 */
export function withFastreact<Config extends object>(config: readonly Config[]): (Config | EslintConfig)[] {
  const entries = (config as readonly unknown[]).flat(Infinity);
  const registered = entries.flatMap((entry) =>
    isRecord(entry) && isRecord(entry.plugins) ? Object.entries(entry.plugins as Record<string, EslintPlugin>) : [],
  );
  const merged: Record<string, EslintPlugin> = {};
  const real = new Map<string, EslintPlugin>();
  for (const [prefix, ours] of Object.entries(allPlugins)) {
    const theirs = registered
      .filter(([name, plugin]) => name === prefix && plugin !== ours)
      .map(([, plugin]) => plugin);
    if (prefix in plugins) {
      const rules = Object.assign({}, ...theirs.map((plugin) => plugin.rules)) as Rules;
      merged[prefix] = theirs.length > 0 ? { ...ours, rules: swapped(prefix, rules, ours.rules, entries) } : ours;
      continue;
    }
    // The plugin may be registered again outside this list, and ESLint then demands the very same object.
    for (const { rules = {} } of theirs)
      for (const [name, rule] of Object.entries(swapped(prefix, rules, ours.rules, entries)))
        Reflect.set(rules, name, rule);
    if (theirs[0]) real.set(prefix, theirs[0]);
  }
  const isOurs = (plugin: unknown): boolean => Object.values<unknown>(allPlugins).includes(plugin);
  const rest = entries.map((entry) => {
    if (!isRecord(entry) || !isRecord(entry.plugins)) return entry;
    const others = Object.entries(entry.plugins)
      .filter(([prefix]) => !Object.hasOwn(merged, prefix))
      .map(([prefix, plugin]) => [prefix, (isOurs(plugin) && real.get(prefix)) || plugin] as const);
    return { ...entry, plugins: Object.fromEntries(others) };
  });
  return [{ name: 'fastreact/plugins', plugins: merged }, ...(rest as Config[])];
}
