import { DEPRECATED_RULES, RULE_OPTIONS } from '../rules/manifest.generated.js';
import type { RuleEntry, Severity } from './config.js';

type Rules = Readonly<Record<string, RuleEntry>>;

const each = (severity: Severity, prefix: string, names: string): Rules =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [`${prefix}/${name}`, severity]),
  );

/** Rules whose findings are faults in any code base, whatever its style. */
const recommended = (): Rules => ({
  ...each(
    'error',
    'react',
    `jsx-no-comment-textnodes jsx-no-duplicate-props jsx-no-script-url jsx-no-undef no-danger-with-children
     no-direct-mutation-state no-find-dom-node no-is-mounted no-namespace no-render-return-value
     require-render-return void-dom-elements-no-children`,
  ),
  // Libraries take arrays of elements as configuration, and give out the keys themselves.
  'react/jsx-key': ['error', { onlyRenderedArrays: true }],
  'react/no-deprecated': ['error', { allowTypeOnlyFields: true }],
  'react/no-string-refs': ['error', { allowRefAsProp: true }],
  // A build can compile `css` and `tw` for the whole project, with no sign of it in the file.
  'react/no-unknown-property': ['error', { allowCustomAttributes: true, ignore: ['css', 'tw'] }],
  // Most functions that are written into props are called by their receiver, which is harmless.
  'react/no-unstable-nested-components': ['error', { allowCallbacks: true }],
  ...each('error', 'fastreact', 'no-component-as-render-prop no-direct-component-call'),
  // `icon && …` is everywhere, and a `ReactNode` is seldom a number.
  'fastreact/no-leaked-conditional-rendering': ['error', { allowReactNode: true }],
  'react-hooks/rules-of-hooks': ['error', { byEvidence: true }],
  'react-hooks/exhaustive-deps': ['warn', { followFunctions: true }],
});

const pluginRecommended = (): Rules => ({
  ...each(
    'error',
    'react',
    `display-name jsx-key jsx-no-comment-textnodes jsx-no-duplicate-props jsx-no-target-blank jsx-no-undef
     jsx-uses-react jsx-uses-vars no-children-prop no-danger-with-children no-deprecated no-direct-mutation-state
     no-find-dom-node no-is-mounted no-render-return-value no-string-refs no-unescaped-entities no-unknown-property
     prop-types react-in-jsx-scope require-render-return`,
  ),
  'react/no-unsafe': 'off',
});

/** eslint-plugin-react 7.37.5 does not have it yet, so its presets do not either. */
const UNRELEASED = 'react/async-server-action';

function pluginAll(): Rules {
  const names = [...RULE_OPTIONS.keys()].filter((name) => name.startsWith('react/') && name !== UNRELEASED);
  return Object.fromEntries(names.filter((name) => !DEPRECATED_RULES.includes(name)).map((name) => [name, 'error']));
}

export const PRESETS: ReadonlyMap<string, () => Rules> = new Map([
  ['recommended', recommended],
  ['react/recommended', pluginRecommended],
  ['react/all', pluginAll],
  ['react/jsx-runtime', () => each('off', 'react', 'react-in-jsx-scope jsx-uses-react')],
]);

/** What `recommended` adds where React is older than 16.14, and so has no automatic JSX runtime. */
export const CLASSIC_RUNTIME_RULES: Rules = { 'react/react-in-jsx-scope': 'error' };
