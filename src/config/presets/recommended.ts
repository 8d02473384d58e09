// The default preset.
import type { Severity } from '../config.js';
import { each, type Preset, type Rules } from './preset.js';
import { renderFaults } from './react-hooks.js';

/** A build can compile `css` and `tw` for the whole project, with no sign of it in the file. `align` is obsolete, but works. */
export const knownProperties = (...more: string[]): Rules => ({
  'react/no-unknown-property': ['error', { allowCustomAttributes: true, ignore: ['align', 'css', 'tw', ...more] }],
});

export const effectFaults = (severity: Severity): Rules => ({
  'fastreact/no-effect-loop': severity,
  'fastreact/no-leaked-subscription': [severity, { allowSelfEnding: true }],
});

/** The rules whose findings do harm only at times: when a number is 0, a parent re-renders, or a call is skipped. */
export const likelyFaults = (severity: Severity, forNestedComponents: object = {}): Rules => ({
  // Most functions that are written into props are called by their receiver, which is harmless.
  'react/no-unstable-nested-components': [
    severity,
    { allowCallbacks: true, allowStateless: true, ...forNestedComponents },
  ],
  // A component without hooks gives the same elements whether it is called or mounted.
  'fastreact/no-component-as-render-prop': [severity, { allowHookless: true }],
  'fastreact/no-direct-component-call': [severity, { allowHookless: true }],
  // `icon && …` is everywhere, and a `ReactNode` is seldom a number.
  'fastreact/no-leaked-conditional-rendering': [
    severity,
    { allowEmptyStringOnWeb: true, allowReactNode: true, allowSeldomZero: true },
  ],
});

/** Rules whose findings are faults in any code base, whatever its style. */
const recommendedRules = (): Rules => ({
  ...each(
    'error',
    'react',
    `jsx-no-duplicate-props jsx-no-script-url jsx-no-undef no-danger-with-children
     no-direct-mutation-state no-find-dom-node no-is-mounted no-namespace no-render-return-value
     require-render-return void-dom-elements-no-children`,
  ),
  'react/jsx-no-comment-textnodes': ['error', { allowOnlyChild: true }],
  // Libraries take arrays of elements as configuration, and give out the keys themselves.
  'react/jsx-key': ['error', { onlyRenderedArrays: true }],
  'react/no-deprecated': ['error', { allowTypeOnlyFields: true }],
  'react/no-string-refs': ['error', { allowRefAsProp: true }],
  ...knownProperties(),
  // These are errors in the first release: builds rely on failing for them, and a baseline hides only errors.
  ...likelyFaults('error'),
  'fastreact/no-invalid-dom-nesting': 'warn',
  'react-hooks/rules-of-hooks': ['error', { byEvidence: true }],
  'react-hooks/exhaustive-deps': ['warn', { byEvidence: true, followFunctions: true, followHooks: true }],
  ...renderFaults('warn'),
  ...effectFaults('warn'),
  // A warning in every preset: most findings sort a prop in place, which seldom shows.
  'fastreact/no-mutated-state': 'warn',
});

export const recommended = (): Preset => ({
  rules: recommendedRules(),
  settings: {
    'react-hooks': { reactPackages: ['@wordpress/element', 'preact/compat', 'preact/hooks'] },
    'jsx-a11y': { followComponents: true },
  },
  classicRuntimeRules: { 'react/react-in-jsx-scope': 'error' },
});
