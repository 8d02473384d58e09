// The presets of the frameworks: `recommended` with severities by measured precision, and all that each one's starter turns on.
import { coreWebVitals } from './next.js';
import { each, type Preset, type Presets, type Rules } from './preset.js';
import { compilerRules } from './react-hooks.js';
import { VITE_REFRESH_OPTIONS } from './react-refresh.js';
import { reactRecommended } from './react.js';
import { effectFaults, knownProperties, likelyFaults, recommended } from './recommended.js';

/** What the three share. */
function common(): Preset {
  const base = recommended();
  return {
    ...base,
    rules: {
      ...base.rules,
      ...compilerRules(),
      ...effectFaults('error'),
      ...likelyFaults('warn', { allowLocalTags: true }),
      'fastreact/no-invalid-dom-nesting': 'error',
    },
  };
}

/** What eslint-config-next and eslint-config-expo keep of `react/recommended`. */
const starterReactRules = (): Rules => ({
  ...reactRecommended(),
  ...each('off', 'react', 'jsx-no-target-blank prop-types react-in-jsx-scope'),
});

function vite(): Preset {
  const base = common();
  return {
    ...base,
    rules: {
      ...base.rules,
      'react-refresh/only-export-components': ['warn', VITE_REFRESH_OPTIONS],
      // The starter runs oxlint, which has these on by default.
      ...each(
        'warn',
        'react',
        `forward-ref-uses-ref jsx-props-no-spread-multi no-children-prop no-did-mount-set-state no-did-update-set-state
         no-this-in-sfc no-unsafe no-will-update-set-state`,
      ),
    },
  };
}

function expo(): Preset {
  const base = common();
  return { ...base, rules: { ...starterReactRules(), ...base.rules, 'react/no-this-in-sfc': 'warn' } };
}

function next(): Preset {
  const base = common();
  const plugin = coreWebVitals();
  return {
    ...base,
    globals: plugin.globals,
    rules: {
      ...starterReactRules(),
      ...base.rules,
      ...plugin.rules,
      ...each('error', 'fastreact', 'no-client-api-on-server no-server-code-on-client no-unserializable-props'),
      // Next.js compiles `<style jsx global>` by itself.
      ...knownProperties('jsx', 'global'),
      ...each(
        'warn',
        'jsx-a11y',
        'aria-props aria-proptypes aria-unsupported-elements role-has-required-aria-props role-supports-aria-props',
      ),
      'jsx-a11y/alt-text': ['warn', { elements: ['img'], img: ['Image'] }],
    },
  };
}

export const FRAMEWORK_PRESETS: Presets = { vite, next, expo };
