// The presets of eslint-plugin-jsx-a11y.
import type { Presets } from './preset.js';

export const JSX_A11Y_PRESETS: Presets = {};
