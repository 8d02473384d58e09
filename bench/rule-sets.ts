// The sets of rules that the benchmark runs. In a comparison, every tool gets the same set.
import { PRESETS } from '../src/config/presets.js';

export interface RuleSet {
  readonly name: string;
  /** The content of a configuration file. */
  readonly config: { readonly rules: Readonly<Record<string, unknown>>; readonly [key: string]: unknown };
}

const named = (prefix: string, names: string): string[] => names.split(/\s+/).map((name) => `${prefix}/${name}`);

const namesIn = (preset: string): string[] =>
  Object.entries(PRESETS.get(preset)?.() ?? {}).flatMap(([name, level]) => (level === 'off' ? [] : [name]));

/** Each with its default options. The tens of thousands of findings of `react-in-jsx-scope` would time the printing. */
const ruleSet = (name: string, names: readonly string[]): RuleSet => ({
  name,
  config: {
    rules: Object.fromEntries(names.filter((one) => one !== 'react/react-in-jsx-scope').map((one) => [one, 'error'])),
    settings: { react: { version: '19.0.0' } },
  },
});

/** A preset as users get it, with its options and settings. */
export const preset = (name: string): RuleSet => ({ name: `\`${name}\``, config: { extends: [name], rules: {} } });

const NOT_IN_OXLINT = [
  ...named('react', 'jsx-uses-react jsx-uses-vars no-deprecated prop-types'),
  ...named('@next/next', 'no-html-link-for-pages no-location-assign-relative-destination'),
];

const shared = (names: readonly string[]): string[] => names.filter((name) => !NOT_IN_OXLINT.includes(name));

const REACT = namesIn('react/recommended');
const HOOKS = named('react-hooks', 'rules-of-hooks exhaustive-deps');
const COMPILER = named(
  'react-hooks',
  `error-boundaries globals immutability incompatible-library purity refs set-state-in-effect set-state-in-render
   static-components unsupported-syntax use-memo void-use-memo`,
);

export const REACT_RECOMMENDED = ruleSet('`react/recommended`', REACT);
export const WITH_HOOKS = ruleSet('`react/recommended` and the two hooks rules', [...REACT, ...HOOKS]);
export const WITH_COMPILER = ruleSet("the same and the compiler's twelve", [...REACT, ...HOOKS, ...COMPILER]);

/** What oxlint has of `react/recommended`. */
export const LIGHT = ruleSet('light rules', shared(REACT));

/** What the starters of Next.js and Vite turn on between them, as far as oxlint has it. */
export const STARTERS = ruleSet(
  "the starters' rules",
  shared([
    ...REACT,
    ...HOOKS,
    ...COMPILER,
    'react-refresh/only-export-components',
    ...namesIn('@next/next/recommended'),
    ...named(
      'jsx-a11y',
      'alt-text aria-props aria-proptypes aria-unsupported-elements role-has-required-aria-props role-supports-aria-props',
    ),
  ]),
);

/** Biome's counterparts of the rules in `react/recommended`. */
export const BIOME_NAMES: Readonly<Record<string, string>> = {
  'react/jsx-key': 'correctness/useJsxKeyInIterable',
  'react/jsx-no-comment-textnodes': 'suspicious/noCommentText',
  'react/jsx-no-duplicate-props': 'suspicious/noDuplicateJsxProps',
  'react/jsx-no-target-blank': 'security/noBlankTarget',
  'react/no-children-prop': 'correctness/noChildrenProp',
  'react/no-danger-with-children': 'security/noDangerouslySetInnerHtmlWithChildren',
  'react/no-render-return-value': 'correctness/noRenderReturnValue',
};

export const IN_BIOME = ruleSet('light rules that Biome has', Object.keys(BIOME_NAMES));
