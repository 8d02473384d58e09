// The rules of oxlint 1.98 for React, accessibility and Next.js, by category.
import { rulesUnder } from '../eslint/rules.js';

const REACT: Readonly<Record<string, string>> = {
  correctness: `error-boundaries exhaustive-deps forward-ref-uses-ref globals immutability incompatible-library jsx-key
    jsx-no-duplicate-props jsx-no-undef jsx-props-no-spread-multi no-children-prop no-danger-with-children
    no-did-mount-set-state no-did-update-set-state no-direct-mutation-state no-find-dom-node no-is-mounted
    no-render-return-value no-string-refs no-this-in-sfc no-unsafe no-will-update-set-state
    preserve-manual-memoization purity refs set-state-in-effect set-state-in-render static-components use-memo
    void-dom-elements-no-children void-use-memo`,
  suspicious: `capitalized-calls exhaustive-effect-dependencies hooks iframe-missing-sandbox jsx-no-comment-textnodes
    jsx-no-script-url memo-dependencies no-namespace no-unstable-nested-components react-in-jsx-scope
    style-prop-object`,
  pedantic: `checked-requires-onchange-or-readonly display-name jsx-no-target-blank jsx-no-useless-fragment
    no-unescaped-entities rules-of-hooks`,
  perf: `jsx-no-constructed-context-values no-array-index-key no-deriving-state-in-effects
    no-object-type-as-default-prop`,
  style: `function-component-definition hook-use-state jsx-boolean-value jsx-curly-brace-presence jsx-fragments
    jsx-handler-names jsx-max-depth jsx-pascal-case jsx-props-no-spreading no-redundant-should-component-update
    no-set-state prefer-es6-class self-closing-comp state-in-constructor`,
  restriction: `button-has-type forbid-component-props forbid-dom-props forbid-elements invariant jsx-filename-extension
    jsx-no-literals no-clone-element no-danger no-multi-comp no-react-children no-unknown-property
    only-export-components prefer-function-component rule-suppression syntax todo unsupported-syntax`,
  nursery: 'require-render-return',
};

/** Of the two ESLint plugins, oxlint has every rule but these, and all but one of them in `correctness`. */
const LACKING = ['accessible-emoji', 'label-has-for', 'no-onchange', 'no-location-assign-relative-destination'];

function ofPlugin(plugin: string, prefix: string): [string, string][] {
  return rulesUnder(prefix)
    .filter((name) => !LACKING.includes(name))
    .map((name) => [`${plugin}/${name}`, name === 'anchor-ambiguous-text' ? 'restriction' : 'correctness']);
}

/** The category of each rule, by oxlint's name for it. */
export function oxlintCategories(): Map<string, string> {
  const react = Object.entries(REACT).flatMap(([category, names]) =>
    names.split(/\s+/).map((name): [string, string] => [`react/${name}`, category]),
  );
  return new Map([...react, ...ofPlugin('jsx-a11y', 'jsx-a11y'), ...ofPlugin('nextjs', '@next/next')]);
}
