// The presets of eslint-plugin-react-refresh.
import type { Presets } from './preset.js';

export const REACT_REFRESH_PRESETS: Presets = {};
