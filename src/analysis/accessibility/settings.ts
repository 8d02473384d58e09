import type { Settings } from '../file/settings.js';

/** `settings['jsx-a11y']`. */
export interface AccessibilitySettings {
  readonly components?: Readonly<Record<string, string>>;
  readonly attributes?: { readonly for?: readonly string[] };
  readonly polymorphicPropName?: string;
  readonly polymorphicAllowList?: readonly string[];
  readonly followComponents?: boolean;
}

const DEFAULTS: AccessibilitySettings = {};

export const accessibilitySettings = ({ shared }: Settings): AccessibilitySettings => shared['jsx-a11y'] ?? DEFAULTS;
