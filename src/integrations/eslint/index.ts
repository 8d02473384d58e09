// `fastreact/eslint`.
import { VERSION } from '../../runtime/build-id.js';
import { isRecord } from '../../config/check-value.js';
import { PRESETS } from '../../config/presets.js';
import type { PresetName } from '../../config/rule-types.generated.js';
import { rules } from '../../rules/index.generated.js';
import type { EslintConfig, EslintPlugin } from './eslint-api.js';
import { eslintRule } from './eslint-rule.js';
import { VARIABLE_USES } from './variable-uses.js';

const NAMED = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])].map((name) => ({ name, rule })));

function pluginFor(prefix: string): EslintPlugin {
  const own = NAMED.filter(({ name }) => name.startsWith(`${prefix}/`));
  return {
    meta: { name: 'fastreact', version: VERSION },
    rules: Object.fromEntries(own.map(({ name, rule }) => [name.slice(prefix.length + 1), eslintRule(rule)])),
  };
}

/** One ESLint plugin for each prefix of rule names. */
export const plugins: Record<'react' | 'react-hooks' | 'fastreact', EslintPlugin> = {
  react: pluginFor('react'),
  'react-hooks': pluginFor('react-hooks'),
  fastreact: pluginFor('fastreact'),
};

function presetConfig(preset: PresetName): EslintConfig {
  const entries = PRESETS.get(preset)?.() ?? {};
  // Without `jsx-uses-vars`, ESLint 9 calls a component unused that only tags use.
  const marking = preset === 'recommended' && { 'react/jsx-uses-vars': 'error' };
  const used = Object.entries(plugins).filter(([prefix]) =>
    Object.keys(entries).some((name) => name.startsWith(`${prefix}/`)),
  );
  return {
    name: `fastreact/${preset}`,
    plugins: Object.fromEntries(used),
    languageOptions: {
      parserOptions: { ecmaFeatures: { jsx: true }, ...(preset === 'react/jsx-runtime' && { jsxPragma: null }) },
    },
    rules: { ...entries, ...marking } as EslintConfig['rules'],
  };
}

const off: EslintConfig = {
  name: 'fastreact/off',
  // ESLint would call the comments that disable these rules unused, and `--fix` would delete them.
  linterOptions: { reportUnusedDisableDirectives: 'off' },
  rules: Object.fromEntries(NAMED.filter(({ name }) => !VARIABLE_USES.has(name)).map(({ name }) => [name, 'off'])),
};

/** Flat configurations: `off` turns off what `fastreact lint` covers, and the others run a preset inside ESLint. */
export const configs = {
  off,
  ...Object.fromEntries([...PRESETS.keys()].map((name) => [name, presetConfig(name as PresetName)])),
} as Record<'off' | PresetName, EslintConfig>;

/**
 * The configuration, with fastreact's rules behind the names `react/…`, `react-hooks/…` and `fastreact/…`, whichever
 * plugins it registers for them. Rules that fastreact lacks stay with those plugins.
 */
export function withFastreact<Config extends object>(config: readonly Config[]): (Config | EslintConfig)[] {
  const merged: Record<string, EslintPlugin> = { ...plugins };
  const rest = (config as readonly unknown[]).flat(Infinity).map((entry) => {
    if (!isRecord(entry) || !isRecord(entry.plugins)) return entry;
    const others: Record<string, unknown> = {};
    for (const [prefix, plugin] of Object.entries(entry.plugins)) {
      const ours = Object.hasOwn(merged, prefix) && merged[prefix];
      if (ours) merged[prefix] = { ...ours, rules: { ...(plugin as EslintPlugin).rules, ...ours.rules } };
      else others[prefix] = plugin;
    }
    return { ...entry, plugins: others };
  });
  return [{ name: 'fastreact/plugins', plugins: merged }, ...(rest as Config[])];
}

const fastreact = { plugins, configs, withFastreact };

export default fastreact;
