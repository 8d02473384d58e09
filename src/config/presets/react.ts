// The presets of eslint-plugin-react.
import { DEPRECATED_RULES, RULE_OPTIONS } from '../../rules/manifest.generated.js';
import { each, type Presets, type Rules } from './preset.js';

export const reactRecommended = (): Rules => ({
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

function all(): Rules {
  const names = [...RULE_OPTIONS.keys()].filter((name) => name.startsWith('react/') && name !== UNRELEASED);
  return Object.fromEntries(names.filter((name) => !DEPRECATED_RULES.includes(name)).map((name) => [name, 'error']));
}

export const REACT_PRESETS: Presets = {
  'react/recommended': () => ({ rules: reactRecommended() }),
  'react/all': () => ({ rules: all() }),
  'react/jsx-runtime': () => ({ rules: each('off', 'react', 'react-in-jsx-scope jsx-uses-react') }),
};
