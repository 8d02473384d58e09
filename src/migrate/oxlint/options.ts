// oxlint's options and settings, as ours.
import { isRecord } from '../../config/check-value.js';
import { checkOptions } from '../../config/rule-entries.js';
import { accessibilityDefaults, over, withTodaysNames } from '../rule-options.js';
import { stringsOf, valuesOf, type Carried, type Values } from '../setup.js';

/** Where oxlint's defaults are not the ESLint plugin's. */
const DEFAULTS: Readonly<Record<string, Values>> = {
  'react/jsx-key': { checkFragmentShorthand: true, checkKeyMustBeforeSpread: true, warnOnDuplicates: true },
};

export function fromOxlint(rule: string, given: readonly unknown[]): Carried {
  const options = over(DEFAULTS[rule] ?? accessibilityDefaults(rule), given);
  const [first] = options;
  if (rule !== 'react/jsx-filename-extension' || !isRecord(first) || !first.extensions)
    return withTodaysNames({ rule, options });
  const extensions = stringsOf(first.extensions).map((ending) => ending.replace(/^\.?/, '.'));
  return { rule, options: [{ ...first, extensions }] };
}

/** In oxlint, a bare severity drops the options that the rule had. These do that here. */
export function defaultOptions(rule: string): unknown[] {
  const all = checkOptions(rule, [], rule).map((option) => (isRecord(option) || option === undefined ? {} : option));
  return all.slice(0, 1);
}

const componentsOf = (list: unknown, key: string): unknown[] | undefined =>
  Array.isArray(list)
    ? list.map((one: unknown) =>
        isRecord(one) ? { name: one.name, [key]: one[key] ?? one.attribute ?? one.attributes } : one,
      )
    : undefined;

/** oxlint has under `react` what ESLint's plugin has at the top. */
export function settingsOf(given: unknown): Values {
  const { react, ...others } = valuesOf(given);
  const { linkComponents, formComponents, componentWrapperFunctions, version } = valuesOf(react);
  const settings = {
    ...others,
    react: version ? { version } : undefined,
    linkComponents: componentsOf(linkComponents, 'linkAttribute'),
    formComponents: componentsOf(formComponents, 'formAttribute'),
    componentWrapperFunctions,
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
