// The rules of `@eslint-react`, versions 1 to 5, that have an equal here.

/** One of our rules, with the option that makes it check what the other rule checks. */
export type Equal = readonly [rule: string, option?: Readonly<Record<string, unknown>>];

/** The spellings of its parts: `@eslint-react/dom-…`, `@eslint-react/dom/…` and `react-dom/…` name the same rule. */
const PREFIX = /^(?:@eslint-react\/(?:(?:x|dom|jsx|rsc)[-/])?|react-(?:x|dom|jsx|rsc)\/(?:jsx-)?)/;

const NAMESAKES = `
  react/no-access-state-in-setstate react/no-array-index-key react/no-children-prop react/no-direct-mutation-state
  react/no-find-dom-node react/no-namespace react/no-redundant-should-component-update react/no-render-return-value
  react/no-string-refs react/no-unknown-property fastreact/no-leaked-conditional-rendering
  react-hooks/error-boundaries react-hooks/exhaustive-deps react-hooks/globals react-hooks/immutability
  react-hooks/purity react-hooks/refs react-hooks/rules-of-hooks react-hooks/set-state-in-effect
  react-hooks/set-state-in-render react-hooks/static-components react-hooks/unsupported-syntax`;

const renamed = (): Record<string, readonly Equal[]> => ({
  'function-definition': [['react/async-server-action']],
  'no-comment-textnodes': [['react/jsx-no-comment-textnodes']],
  'no-dangerously-set-innerhtml': [['react/no-danger']],
  'no-dangerously-set-innerhtml-with-children': [['react/no-danger-with-children']],
  'no-duplicate-key': [['react/jsx-key', { warnOnDuplicates: true }]],
  'no-duplicate-props': [['react/jsx-no-duplicate-props']],
  'no-key-after-spread': [['react/jsx-key', { checkKeyMustBeforeSpread: true }]],
  'no-missing-button-type': [['react/button-has-type']],
  'no-missing-component-display-name': [['react/display-name']],
  'no-missing-context-display-name': [['react/display-name', { checkContextObjects: true }]],
  'no-missing-iframe-sandbox': [['react/iframe-missing-sandbox']],
  'no-missing-key': [['react/jsx-key', { checkFragmentShorthand: true }]],
  'no-nested-component-definitions': [['react/no-unstable-nested-components']],
  'no-nested-components': [['react/no-unstable-nested-components']],
  'no-script-url': [['react/jsx-no-script-url']],
  'no-set-state-in-component-did-mount': [['react/no-did-mount-set-state']],
  'no-set-state-in-component-did-update': [['react/no-did-update-set-state']],
  'no-set-state-in-component-will-update': [['react/no-will-update-set-state']],
  'no-string-style-prop': [['react/style-prop-object']],
  'no-undef': [['react/jsx-no-undef']],
  'no-unsafe-component-will-mount': [['react/no-unsafe']],
  'no-unsafe-component-will-receive-props': [['react/no-unsafe']],
  'no-unsafe-component-will-update': [['react/no-unsafe']],
  'no-unsafe-target-blank': [['react/jsx-no-target-blank']],
  'no-unstable-context-value': [['react/jsx-no-constructed-context-values']],
  'no-unstable-default-props': [['react/no-object-type-as-default-prop']],
  'no-unused-class-component-members': [['react/no-unused-class-component-methods']],
  'no-unused-props': [['react/no-unused-prop-types']],
  'no-useless-fragment': [['react/jsx-no-useless-fragment', { allowExpressions: true }]],
  'no-void-elements-with-children': [['react/void-dom-elements-no-children']],
  'use-memo': [['react-hooks/use-memo'], ['react-hooks/void-use-memo']],
});

function buildTable(): Map<string, readonly Equal[]> {
  const equals = new Map(Object.entries(renamed()));
  for (const rule of NAMESAKES.trim().split(/\s+/)) equals.set(rule.slice(rule.indexOf('/') + 1), [[rule]]);
  return equals;
}

let table: ReadonlyMap<string, readonly Equal[]> | undefined;

/** Empty for a rule without an equal, and for a rule of another plugin. */
export function eslintReactEquals(name: string): readonly Equal[] {
  return PREFIX.test(name) ? ((table ??= buildTable()).get(name.replace(PREFIX, '')) ?? []) : [];
}
