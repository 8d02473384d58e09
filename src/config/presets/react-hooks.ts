// The presets of eslint-plugin-react-hooks 7.1.1, and its rules from the React Compiler as our own presets set them.
import type { Severity } from '../config.js';
import { each, type Preset, type Presets, type Rules } from './preset.js';

const recommendedRules = (): Rules => ({
  ...each(
    'error',
    'react-hooks',
    `rules-of-hooks config error-boundaries gating globals immutability preserve-manual-memoization purity refs
     set-state-in-effect set-state-in-render static-components use-memo`,
  ),
  ...each('warn', 'react-hooks', 'exhaustive-deps incompatible-library unsupported-syntax'),
});

const latest = (): Preset => ({ rules: { ...recommendedRules(), 'react-hooks/void-use-memo': 'error' } });

export const REACT_HOOKS_PRESETS: Presets = {
  'react-hooks/recommended': () => ({ rules: recommendedRules() }),
  'react-hooks/recommended-latest': latest,
};

/** The rules whose findings are faults with or without the compiler. Deliberate idioms are accepted. */
export const renderFaults = (severity: Severity): Rules => ({
  ...each(severity, 'react-hooks', 'error-boundaries globals set-state-in-render void-use-memo'),
  'react-hooks/immutability': [
    severity,
    { allowMutableObjects: true, allowUseBeforeDeclaration: true, checkArrayMethods: true },
  ],
});

/** All that the starters turn on. What costs a render, or matters only to the compiler, is a warning. */
export const compilerRules = (): Rules => ({
  ...renderFaults('error'),
  // Not in `recommended`: without the compiler, most code that reads a ref during render works.
  'react-hooks/refs': ['error', { allowLatestValue: true, allowLazyInit: true, allowPassing: true }],
  'react-hooks/purity': ['error', { allowAsyncComponents: true, allowInitialValues: true }],
  'react-hooks/static-components': ['error', { allowLookups: true }],
  'react-hooks/set-state-in-effect': ['warn', { allowMeasuring: true, allowMountFlag: true }],
  ...each(
    'warn',
    'react-hooks',
    'config gating incompatible-library preserve-manual-memoization unsupported-syntax use-memo',
  ),
});
