// The presets of eslint-plugin-react-hooks.
import type { Presets } from './preset.js';

export const REACT_HOOKS_PRESETS: Presets = {};
