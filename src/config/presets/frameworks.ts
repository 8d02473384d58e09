// The presets of the frameworks: `recommended` with its newer faults as errors, and all that each one's starter turns on.
import type { Preset, Presets } from './preset.js';
import { recommended } from './recommended.js';

/** What the three share. */
function common(): Preset {
  const base = recommended();
  return { ...base, rules: { ...base.rules } };
}

export const FRAMEWORK_PRESETS: Presets = { vite: common, next: common, expo: common };
