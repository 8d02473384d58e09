import type { AccessibilitySettings, Settings } from '../file/settings.js';

const DEFAULTS: AccessibilitySettings = {};

export const accessibilitySettings = ({ shared }: Settings): AccessibilitySettings => shared['jsx-a11y'] ?? DEFAULTS;
