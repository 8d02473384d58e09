// The presets of eslint-plugin-jsx-a11y.
import { each, type Presets, type Rules } from './preset.js';

const words = (list: string): string[] => list.split(' ');

const KEY_HANDLERS = 'onKeyUp onKeyDown onKeyPress';
const COMPOSITE_ROLES = 'listbox menu menubar radiogroup tablist tree treegrid';

const loadHandlers = (): object =>
  Object.fromEntries(words('body iframe img').map((element) => [element, ['onError', 'onLoad']]));

const strict = (): Rules => ({
  ...each(
    'error',
    'jsx-a11y',
    `alt-text anchor-has-content anchor-is-valid aria-activedescendant-has-tabindex aria-props aria-proptypes aria-role
     aria-unsupported-elements autocomplete-valid click-events-have-key-events heading-has-content html-has-lang
     iframe-has-title img-redundant-alt label-has-associated-control media-has-caption mouse-events-have-key-events
     no-access-key no-autofocus no-distracting-elements no-interactive-element-to-noninteractive-role
     no-noninteractive-element-to-interactive-role no-noninteractive-tabindex no-redundant-roles
     no-static-element-interactions role-has-required-aria-props role-supports-aria-props scope tabindex-no-positive`,
  ),
  'jsx-a11y/control-has-associated-label': [
    'off',
    {
      ignoreElements: words('audio canvas embed input textarea tr video'),
      ignoreRoles: words('grid listbox menu menubar radiogroup row tablist toolbar tree treegrid'),
      includeRoles: ['alert', 'dialog'],
    },
  ],
  'jsx-a11y/interactive-supports-focus': [
    'error',
    { tabbable: words('button checkbox link progressbar searchbox slider spinbutton switch textbox') },
  ],
  'jsx-a11y/label-has-for': 'off',
  'jsx-a11y/no-noninteractive-element-interactions': ['error', loadHandlers()],
});

/** `strict`, with exceptions for the patterns that ARIA's own guides use. */
const recommended = (): Rules => ({
  ...strict(),
  'jsx-a11y/anchor-ambiguous-text': 'off',
  'jsx-a11y/interactive-supports-focus': [
    'error',
    { tabbable: words('button checkbox link searchbox spinbutton switch textbox') },
  ],
  'jsx-a11y/no-interactive-element-to-noninteractive-role': [
    'error',
    { tr: ['none', 'presentation'], canvas: ['img'] },
  ],
  'jsx-a11y/no-noninteractive-element-interactions': [
    'error',
    {
      handlers: words('onClick onError onLoad onMouseDown onMouseUp onKeyPress onKeyDown onKeyUp'),
      alert: words(KEY_HANDLERS),
      dialog: words(KEY_HANDLERS),
      ...loadHandlers(),
    },
  ],
  'jsx-a11y/no-noninteractive-element-to-interactive-role': [
    'error',
    {
      ul: words(COMPOSITE_ROLES),
      ol: words(COMPOSITE_ROLES),
      li: words('menuitem menuitemradio menuitemcheckbox option row tab treeitem'),
      table: ['grid'],
      td: ['gridcell'],
      fieldset: ['radiogroup', 'presentation'],
    },
  ],
  'jsx-a11y/no-noninteractive-tabindex': ['error', { tags: [], roles: ['tabpanel'], allowExpressionValues: true }],
  'jsx-a11y/no-static-element-interactions': [
    'error',
    { allowExpressionValues: true, handlers: words('onClick onMouseDown onMouseUp onKeyPress onKeyDown onKeyUp') },
  ],
});

export const JSX_A11Y_PRESETS: Presets = {
  'jsx-a11y/recommended': () => ({ rules: recommended() }),
  'jsx-a11y/strict': () => ({ rules: strict() }),
};
