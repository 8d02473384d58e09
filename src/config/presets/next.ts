// The presets of @next/eslint-plugin-next.
import { each, type Preset, type Presets } from './preset.js';

/** `vitals` is the severity of the two rules that bear most on the Core Web Vitals. */
const nextRules = (vitals: 'warn' | 'error'): Preset => ({
  rules: {
    ...each(
      'warn',
      '@next/next',
      `google-font-display google-font-preconnect next-script-for-ga no-async-client-component
       no-before-interactive-script-outside-document no-css-tags no-head-element no-img-element
       no-location-assign-relative-destination no-page-custom-font no-styled-jsx-in-document no-title-in-document-head
       no-typos no-unwanted-polyfillio`,
    ),
    ...each(vitals, '@next/next', 'no-html-link-for-pages no-sync-scripts'),
    ...each(
      'error',
      '@next/next',
      `inline-script-id no-assign-module-variable no-document-import-in-page no-duplicate-head no-head-import-in-document
       no-script-component-in-head`,
    ),
  },
  // `no-location-assign-relative-destination` looks only at declared globals.
  globals: { document: 'readonly', location: 'writable', self: 'readonly', window: 'readonly' },
});

export const coreWebVitals = (): Preset => nextRules('error');

export const NEXT_PRESETS: Presets = {
  '@next/next/recommended': () => nextRules('warn'),
  '@next/next/core-web-vitals': coreWebVitals,
};
