// Options that another linter, or an older plugin, spells differently or sets by default.
import { isRecord } from '../config/check-value.js';
import { PRESETS } from '../config/presets.js';
import type { Carried, Values } from './setup.js';

/** With `defaults` beneath the first option. */
export function over(defaults: Values | undefined, options: readonly unknown[]): readonly unknown[] {
  const [first = {}, ...rest] = options;
  return defaults && isRecord(first) ? [{ ...defaults, ...first }, ...rest] : options;
}

/** oxlint and Biome have built in what eslint-plugin-jsx-a11y sets only in its preset. */
export function accessibilityDefaults(rule: string): Values | undefined {
  const [, option] = [PRESETS.get('jsx-a11y/recommended')?.()[rule]].flat();
  return isRecord(option) ? option : undefined;
}

/** eslint-plugin-react-refresh called `extraHOCs` `customHOCs` before version 0.5, as oxlint still does. */
export function withTodaysNames({ rule, options }: Carried): Carried {
  const [first, ...rest] = options;
  if (rule !== 'react-refresh/only-export-components' || !isRecord(first) || !first.customHOCs)
    return { rule, options };
  const { customHOCs: extraHOCs, ...others } = first;
  return { rule, options: [{ ...others, extraHOCs }, ...rest] };
}
