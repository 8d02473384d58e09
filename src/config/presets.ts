// All presets by name. Each plugin's are in a file of `presets/`.
import { FRAMEWORK_PRESETS } from './presets/frameworks.js';
import { JSX_A11Y_PRESETS } from './presets/jsx-a11y.js';
import { NEXT_PRESETS } from './presets/next.js';
import type { Preset, Presets, Rules } from './presets/preset.js';
import { REACT_HOOKS_PRESETS } from './presets/react-hooks.js';
import { REACT_REFRESH_PRESETS } from './presets/react-refresh.js';
import { REACT_PRESETS } from './presets/react.js';
import { recommended } from './presets/recommended.js';

const ALL: Presets = {
  recommended,
  ...FRAMEWORK_PRESETS,
  ...REACT_PRESETS,
  ...REACT_HOOKS_PRESETS,
  ...JSX_A11Y_PRESETS,
  ...REACT_REFRESH_PRESETS,
  ...NEXT_PRESETS,
};

/** With its settings and overrides. */
export const presetNamed = (name: string): Preset | undefined => (Object.hasOwn(ALL, name) ? ALL[name]?.() : undefined);

/** The rules that each preset sets for all files. */
export const PRESETS: ReadonlyMap<string, () => Rules> = new Map(
  Object.entries(ALL).map(([name, preset]) => [name, () => preset().rules]),
);

export const presetsWith = (rule: string): string[] =>
  [...PRESETS].filter(([, rules]) => [rules()[rule] ?? 'off'].flat()[0] !== 'off').map(([name]) => name);
