// Biome's options, as those of our rules.
import { biomeRules } from '../../config/other-linters/biome-rules.js';
import { isRuleName } from '../../config/rule-entries.js';
import type { Notes } from '../notes.js';
import { accessibilityDefaults, over } from '../rule-options.js';
import { valuesOf, type Carried, type Values } from '../setup.js';

/** What makes our rule check what Biome's does. */
const DEFAULTS: Readonly<Record<string, Values>> = {
  noBlankTarget: { allowReferrer: true },
  noNestedComponentDefinitions: { allowAsProps: true },
  noUselessFragments: { allowExpressions: true },
};

type Translation = string | ((value: unknown) => Values);

/** We know of a hook only that its callback comes first and its dependency array second. */
function additionalHooks(hooks: unknown, notes: Notes): Values {
  const names = [hooks].flat().flatMap((hook) => {
    const { name, closureIndex, dependenciesIndex, stableResult } = valuesOf(hook);
    const fits = closureIndex === 0 && dependenciesIndex === 1;
    if (!fits || stableResult)
      notes.add(
        `Left out: ${fits ? '"stableResult"' : 'what is set'} for the hook ${String(name)} in useExhaustiveDependencies.`,
      );
    return fits ? String(name).replace(/\W/g, '\\$&') : [];
  });
  return names.length > 0 ? { additionalHooks: `^(${names.join('|')})$` } : {};
}

/** By rule and option: its name here, or what to make of its value. */
const translations = (notes: Notes): Readonly<Record<string, Readonly<Record<string, Translation>>>> => ({
  noAmbiguousAnchorText: { words: 'words' },
  noBlankTarget: { allowNoReferrer: 'allowReferrer' },
  noJsxLiterals: { allowedStrings: 'allowedStrings', ignoreProps: 'ignoreProps', noStrings: 'noStrings' },
  noLabelWithoutControl: {
    inputComponents: 'controlComponents',
    labelAttributes: 'labelAttributes',
    labelComponents: 'labelComponents',
  },
  noRestrictedElements: {
    elements: (all) => ({ forbid: Object.entries(valuesOf(all)).map(([element, message]) => ({ element, message })) }),
  },
  noUnknownAttribute: { ignore: 'ignore' },
  useComponentExportOnlyModules: { allowConstantExport: 'allowConstantExport', allowExportNames: 'allowExportNames' },
  useExhaustiveDependencies: { hooks: (hooks) => additionalHooks(hooks, notes) },
  useJsxKeyInIterable: { checkShorthandFragments: 'checkFragmentShorthand' },
  useSelfClosingElements: { ignoreHtmlElements: (isIgnored) => ({ html: !isIgnored }) },
  useValidAriaRole: { allowInvalidRoles: 'allowedInvalidRoles', ignoreNonDom: 'ignoreNonDOM' },
  useValidAutocomplete: { inputComponents: 'inputComponents' },
});

/** `path` is `group/rule`. */
export function fromBiome(path: string, [given]: readonly unknown[], notes: Notes): Carried[] {
  const name = path.slice(path.indexOf('/') + 1);
  const rule = biomeRules().get(name)?.ours;
  if (!rule || !isRuleName(rule)) return [];
  if (name === 'noImplicitBoolean') return [{ rule, options: ['always'] }];
  const parts = Object.entries(valuesOf(given)).map(([key, value]) => {
    const translation = translations(notes)[name]?.[key];
    if (!translation) notes.add(`Left out: the option "${key}" of ${name}, which ${rule} does not have.`);
    if (!translation || value === null) return {};
    return typeof translation === 'string' ? { [translation]: value } : translation(value);
  });
  const option = Object.assign({}, ...parts) as Values;
  const options = Object.keys(option).length > 0 ? [option] : [];
  return [{ rule, options: over(DEFAULTS[name] ?? accessibilityDefaults(rule), options) }];
}
