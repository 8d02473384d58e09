// The presets of the frameworks: `recommended` with its newer faults as errors, and all that each one's starter turns on.
import { each, type Preset, type Presets } from './preset.js';
import { recommended } from './recommended.js';

/** What the three share. */
function common(): Preset {
  const base = recommended();
  return { ...base, rules: { ...base.rules } };
}

function next(): Preset {
  const base = common();
  return {
    ...base,
    rules: {
      ...base.rules,
      ...each(
        'warn',
        'jsx-a11y',
        'aria-props aria-proptypes aria-unsupported-elements role-has-required-aria-props role-supports-aria-props',
      ),
      'jsx-a11y/alt-text': ['warn', { elements: ['img'], img: ['Image'] }],
    },
  };
}

export const FRAMEWORK_PRESETS: Presets = { vite: common, next, expo: common };
