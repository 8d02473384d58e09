// Our presets as flat configurations, and those that turn our rules off in ESLint.
import { mayBeLeftToEslint, needsCompiler } from '../../config/other-linters/shared-with-eslint.js';
import { presetNamed, PRESETS } from '../../config/presets.js';
import { prefixOf } from '../../config/rule-names.js';
import type { PresetName } from '../../config/rule-types.generated.js';
import type { EslintConfig } from './eslint-api.js';
import { allPlugins, NAMED } from './plugins.js';
import { VARIABLE_USES } from './variable-uses.js';

function presetConfig(preset: string): EslintConfig {
  const { rules = {}, settings, globals } = presetNamed(preset) ?? {};
  // `recommended` may stand beside the real plugins: ESLint would refuse ours under their names, and our warnings would
  // replace their errors.
  const entries = Object.entries(rules).filter(([name]) => preset !== 'recommended' || !mayBeLeftToEslint(name));
  const used = Object.entries(allPlugins).filter(([prefix]) => entries.some(([name]) => prefixOf(name) === prefix));
  // Without `jsx-uses-vars`, ESLint 9 calls a component unused that only tags use.
  const marking = prefixOf(preset) === '' && { 'react/jsx-uses-vars': 'error' };
  return {
    name: `fastreact/${preset}`,
    plugins: Object.fromEntries(used),
    languageOptions: {
      ...(globals && { globals }),
      parserOptions: { ecmaFeatures: { jsx: true }, ...(preset === 'react/jsx-runtime' && { jsxPragma: null }) },
    },
    ...(settings && { settings }),
    rules: { ...Object.fromEntries(entries), ...marking } as EslintConfig['rules'],
  };
}

function offConfig(name: string, isLeftOn: (rule: string) => boolean): EslintConfig {
  const off = NAMED.map((one) => one.name).filter((rule) => !VARIABLE_USES.has(rule) && !isLeftOn(rule));
  return {
    name: `fastreact/${name}`,
    // ESLint would call the comments that disable these rules unused, and `--fix` would delete them.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    rules: Object.fromEntries(off.map((rule) => [rule, 'off'])),
  };
}

/**
 * Flat configurations. `off` turns off the rules of eslint-plugin-react and the two classic hooks rules. `off-all` also
 * turns off those for accessibility, Next.js, Fast Refresh and the React Compiler. The others run a preset inside ESLint.
 */
export const configs = {
  off: offConfig('off', mayBeLeftToEslint),
  'off-all': offConfig('off-all', needsCompiler),
  ...Object.fromEntries([...PRESETS.keys()].map((name) => [name, presetConfig(name)])),
} as Record<'off' | 'off-all' | PresetName, EslintConfig>;
