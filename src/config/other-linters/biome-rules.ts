// Biome's rules for React, JSX and Next.js, as of Biome 2.6, and the equal of each here.

export interface BiomeRule {
  readonly group: string;
  readonly name: string;
  /** Null where fastreact has no equal. */
  readonly ours: string | null;
  /** What `"on"` means. */
  readonly level: string;
  readonly isRecommended: boolean;
  readonly domains: readonly string[];
}

// A line names a group, or holds a rule: its name, its equal, its level, `*` if it is recommended, and its domains.
const TABLE = `
a11y
  noAccessKey jsx-a11y/no-access-key error *
  noAmbiguousAnchorText jsx-a11y/anchor-ambiguous-text error *
  noAriaHiddenOnFocusable jsx-a11y/no-aria-hidden-on-focusable error *
  noAriaUnsupportedElements jsx-a11y/aria-unsupported-elements error *
  noAutofocus jsx-a11y/no-autofocus error *
  noDistractingElements jsx-a11y/no-distracting-elements error *
  noHeaderScope jsx-a11y/scope error *
  noInteractiveElementToNoninteractiveRole jsx-a11y/no-interactive-element-to-noninteractive-role error *
  noLabelWithoutControl jsx-a11y/label-has-associated-control error *
  noNoninteractiveElementInteractions jsx-a11y/no-noninteractive-element-interactions info
  noNoninteractiveElementToInteractiveRole jsx-a11y/no-noninteractive-element-to-interactive-role error *
  noNoninteractiveTabindex jsx-a11y/no-noninteractive-tabindex error *
  noPositiveTabindex jsx-a11y/tabindex-no-positive error *
  noRedundantAlt jsx-a11y/img-redundant-alt error *
  noRedundantRoles jsx-a11y/no-redundant-roles error *
  noStaticElementInteractions jsx-a11y/no-static-element-interactions error *
  noSvgWithoutTitle - error *
  useAltText jsx-a11y/alt-text error *
  useAnchorContent jsx-a11y/anchor-has-content error *
  useAriaActivedescendantWithTabindex jsx-a11y/aria-activedescendant-has-tabindex error *
  useAriaPropsForRole jsx-a11y/role-has-required-aria-props error *
  useAriaPropsSupportedByRole jsx-a11y/role-supports-aria-props error *
  useButtonType react/button-has-type error *
  useFocusableInteractive jsx-a11y/interactive-supports-focus error *
  useHeadingContent jsx-a11y/heading-has-content error *
  useHtmlLang jsx-a11y/html-has-lang error *
  useIframeTitle jsx-a11y/iframe-has-title error *
  useKeyWithClickEvents jsx-a11y/click-events-have-key-events error *
  useKeyWithMouseEvents jsx-a11y/mouse-events-have-key-events error *
  useMediaCaption jsx-a11y/media-has-caption error *
  useSemanticElements jsx-a11y/prefer-tag-over-role error *
  useValidAnchor jsx-a11y/anchor-is-valid error *
  useValidAriaProps jsx-a11y/aria-props error *
  useValidAriaRole jsx-a11y/aria-role error *
  useValidAriaValues jsx-a11y/aria-proptypes error *
  useValidAutocomplete jsx-a11y/autocomplete-valid error *
  useValidLang jsx-a11y/lang error *
complexity
  noUselessFragments react/jsx-no-useless-fragment info *
correctness
  noBeforeInteractiveScriptOutsideDocument @next/next/no-before-interactive-script-outside-document error next
  noChildrenProp react/no-children-prop error * react
  noComponentHookFactories - error * react
  noJsxNamespace react/no-namespace error * react
  noNestedComponentDefinitions react/no-unstable-nested-components error react
  noNextAsyncClientComponent @next/next/no-async-client-component error next
  noReactPropAssignments - info react
  noRenderReturnValue react/no-render-return-value error * react
  noRestrictedElements react/forbid-elements info
  noVoidElementsWithChildren react/void-dom-elements-no-children error *
  useExhaustiveDependencies react-hooks/exhaustive-deps error * react next
  useHookAtTopLevel react-hooks/rules-of-hooks error * react next
  useInlineScriptId @next/next/inline-script-id error * next
  useJsxKeyInIterable react/jsx-key error * react
  useReactAsyncServerFunction react/async-server-action error * react
  useUniqueElementIds - error react
nursery
  noReactDirectStateMutation react/no-direct-mutation-state error react
  noReactObjectTypeAsDefaultProp react/no-object-type-as-default-prop error * react
  useControlLabel jsx-a11y/control-has-associated-label error
  useNextScriptForGoogleAnalytics @next/next/next-script-for-ga warn next
performance
  noImgElement @next/next/no-img-element warn * next
  noJsxPropsBind react/jsx-no-bind warn react
  noSyncScripts @next/next/no-sync-scripts warn react next
  noUnwantedPolyfillio @next/next/no-unwanted-polyfillio warn * next
  useGoogleFontPreconnect @next/next/google-font-preconnect info * next
security
  noBlankTarget react/jsx-no-target-blank error *
  noDangerouslySetInnerHtml react/no-danger error * react
  noDangerouslySetInnerHtmlWithChildren react/no-danger-with-children error * react
  noScriptUrl react/jsx-no-script-url error *
  useIframeSandbox react/iframe-missing-sandbox error
style
  noHeadElement @next/next/no-head-element warn * next
  noImplicitBoolean react/jsx-boolean-value info
  noJsxLiterals react/jsx-no-literals info
  useComponentExportOnlyModules react-refresh/only-export-components warn react
  useConsistentCurlyBraces react/jsx-curly-brace-presence info
  useFragmentSyntax react/jsx-fragments info
  useReactFunctionComponents - info react
  useSelfClosingElements react/self-closing-comp info
suspicious
  noArrayIndexKey react/no-array-index-key error * react
  noCommentText react/jsx-no-comment-textnodes error *
  noDocumentImportInPage @next/next/no-document-import-in-page warn * next
  noDuplicateJsxProps react/jsx-no-duplicate-props error *
  noDuplicatedSpreadProps react/jsx-props-no-spread-multi warn react
  noHeadImportInDocument @next/next/no-head-import-in-document warn * next
  noJsxLeakedDollar - warn react
  noLeakedRender react/jsx-no-leaked-render warn react
  noReactForwardRef - warn react
  noReactStringRefs react/no-string-refs warn * react
  noSuspiciousSemicolonInJsx - warn *
  noUnknownAttribute react/no-unknown-property warn react
  useGoogleFontDisplay @next/next/google-font-display warn *`;

function readTable(): Map<string, BiomeRule> {
  const rules = new Map<string, BiomeRule>();
  let group = '';
  for (const line of TABLE.trim().split('\n')) {
    const [name = '', ours, level = '', ...marks] = line.trim().split(' ');
    if (ours === undefined) {
      group = name;
      continue;
    }
    const [isRecommended, domains] = [marks.includes('*'), marks.filter((mark) => mark !== '*')];
    rules.set(name, { group, name, ours: ours === '-' ? null : ours, level, isRecommended, domains });
  }
  return rules;
}

let table: ReadonlyMap<string, BiomeRule> | undefined;

/** By name, without the group, which changes between Biome's versions. */
export const biomeRules = (): ReadonlyMap<string, BiomeRule> => (table ??= readTable());
