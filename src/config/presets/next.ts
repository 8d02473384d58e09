// The presets of @next/eslint-plugin-next.
import type { Presets } from './preset.js';

export const NEXT_PRESETS: Presets = {};
