// The ESLint plugins that fastreact replaces, made from our rules and presets, for where they are not installed.
import { parseVersion } from '../../analysis/file/settings.js';
import { PRESETS } from '../../config/presets.js';
import { prefixOf } from '../../config/rule-names.js';
import { rulesUnder } from './rules.js';
import { declaredAbove } from '../manifests.js';
import type { Notes } from '../notes.js';
import { valuesOf, type Values } from '../setup.js';

type Configs = Record<string, Values>;

/** Each of its configurations serves in both formats: the legacy reader takes no notice of `plugins`. */
function pluginOf(prefix: string): { rules: Values; configs: Configs } {
  const plugin = { rules: Object.fromEntries(rulesUnder(prefix).map((name) => [name, {}])), configs: {} as Configs };
  for (const [name, rules] of PRESETS)
    if (prefixOf(name) === prefix)
      plugin.configs[name.slice(prefix.length + 1)] = { plugins: { [prefix]: plugin }, rules: rules() };
  return plugin;
}

const mapValues = <T>(configs: Configs, change: (config: Values) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(configs).map(([name, config]) => [name, change(config)]));

function reactPlugin(): Values {
  const plugin = pluginOf('react');
  const parserOptions = { ecmaFeatures: { jsx: true } };
  const flat = mapValues(plugin.configs, (config) => ({ ...config, languageOptions: { parserOptions } }));
  const legacy = mapValues(plugin.configs, ({ rules }) => ({ plugins: ['react'], parserOptions, rules }));
  return Object.assign(plugin, { configs: { ...legacy, flat } });
}

/** Before version 7, its presets had other names, and set only two rules. */
function hooksPlugin(notes: Notes): Values {
  const plugin = pluginOf('react-hooks');
  const [major] = parseVersion(declaredAbove(notes.root, 'eslint-plugin-react-hooks')) ?? [];
  if (major === undefined)
    notes.add(
      "eslint-plugin-react-hooks is not installed, and package.json names no version of it. Only its presets under `configs.flat` are read as those of version 7, with the React Compiler's rules.",
    );
  const rules = { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'warn' };
  const two = { plugins: { 'react-hooks': plugin }, rules };
  const old = { recommended: two, 'recommended-latest': two };
  const today = { ...old, ...plugin.configs };
  const presets = (major ?? 0) >= 7 ? today : { ...old, 'recommended-legacy': two, 'flat/recommended': two };
  return Object.assign(plugin, { configs: { ...presets, flat: (major ?? 7) >= 7 ? today : old } });
}

function accessibilityPlugin(): Values {
  const plugin = pluginOf('jsx-a11y');
  return Object.assign(plugin, { flatConfigs: plugin.configs });
}

function nextPlugin(): Values {
  const plugin = pluginOf('@next/next');
  const flatConfig = { recommended: plugin.configs.recommended, coreWebVitals: plugin.configs['core-web-vitals'] };
  for (const [name, config] of Object.entries(plugin.configs)) plugin.configs[`${name}-legacy`] = config;
  return Object.assign(plugin, { flatConfig });
}

/** Its export `reactRefresh` has each preset as a function that takes the rule's options. */
function refreshPlugin(): Values {
  const plugin = pluginOf('react-refresh');
  const configs = mapValues(plugin.configs, (config) => (given: Values = {}) => {
    const rules = Object.entries(valuesOf(config.rules)).map(([name, entry]) => {
      const [severity, options] = [entry].flat();
      return [name, [severity, { ...valuesOf(options), ...given }]] as const;
    });
    return { ...config, rules: Object.fromEntries(rules) };
  });
  return Object.assign(plugin, { reactRefresh: { plugin, configs } });
}

const PLUGINS: ReadonlyMap<string, (notes: Notes) => Values> = new Map([
  ['eslint-plugin-react', reactPlugin],
  ['eslint-plugin-react-hooks', hooksPlugin],
  ['eslint-plugin-jsx-a11y', accessibilityPlugin],
  ['eslint-plugin-react-refresh', refreshPlugin],
  ['@next/eslint-plugin-next', nextPlugin],
]);

/** Undefined for any other package. */
export function pluginStandIn(name: string, notes: Notes): unknown {
  const preset = /^eslint-plugin-react\/configs\/([\w-]+)(?:\.js)?$/.exec(name)?.[1];
  return preset ? valuesOf(valuesOf(reactPlugin().configs).flat)[preset] : PLUGINS.get(name)?.(notes);
}
