// Folds the entries into as few layers as have the same effect: one for all files, and then the overrides.
import { isDeepStrictEqual } from 'node:util';
import { mergeDeep, SETTING_NAMES } from '../config/blocks.js';
import type { RuleSetting } from '../config/config.js';
import { setRule, severityNamed } from '../config/rule-entries.js';
import type { Notes } from './notes.js';
import { selectorsOf, selectsAll, type Selector, type Term } from './scope.js';
import type { Entry, Setup, Values } from './setup.js';

export interface Layer {
  /** Empty in the layer for all files. */
  readonly selectors: readonly Selector[];
  readonly rules: Record<string, RuleSetting>;
  readonly settings: Record<string, unknown>;
  readonly globals: Record<string, unknown>;
}

export type Layers = readonly [top: Layer, ...overrides: Layer[]];

export const isEmpty = ({ rules, settings, globals }: Layer): boolean =>
  [rules, settings, globals].every((part) => Object.keys(part).length === 0);

function settingOf(name: string, entry: unknown, notes: Notes): RuleSetting | null {
  const [level, ...options] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
  const severity = severityNamed(String(level).toLowerCase());
  if (severity !== undefined) return { severity, options };
  notes.add(`${name} has no valid severity, and is left out.`);
  return null;
}

/** Puts `later` over `layer`: all of it, or only what the layer sets too. */
function apply(layer: Layer, later: Layer, onlyShared: boolean): void {
  const parts = <T>(own: Values, others: Record<string, T>): [string, T][] =>
    Object.entries(others).filter(([name]) => !onlyShared || Object.hasOwn(own, name));
  for (const [name, setting] of parts(layer.rules, later.rules)) setRule(layer.rules, name, setting);
  for (const [name, value] of parts(layer.settings, later.settings))
    layer.settings[name] = mergeDeep(layer.settings[name], value);
  for (const [name, access] of parts(layer.globals, later.globals)) layer.globals[name] = access;
}

/** One rule of one linter. Several may be carried over to one of ours, so each is folded by itself, under its key. */
export interface TheirRule {
  readonly setup: Setup;
  readonly name: string;
}

export interface Folded {
  /** Their rules go by the keys of `carried`. */
  readonly layers: Layers;
  readonly carried: ReadonlyMap<string, TheirRule>;
  /** The rules that are on somewhere and that fastreact lacks. */
  readonly remaining: ReadonlyMap<string, TheirRule>;
}

type Tally = Record<'carried' | 'remaining', Map<string, TheirRule>>;

function layerOf(entry: Entry, setup: Setup, { carried, remaining }: Tally, notes: Notes): Layer | null {
  const intricate: Term[] = [];
  const selectors = selectorsOf(entry.scope, (term) => intricate.push(term));
  const isForAll = selectors.some(selectsAll);
  const rules: Layer['rules'] = {};
  for (const [name, value] of Object.entries(entry.rules ?? {})) {
    const [key, setting] = [`${setup.linter} ${name}`, settingOf(name, value, notes)];
    if (setting && setup.carry(name, []).length > 0) {
      rules[key] = setting;
      carried.set(key, { setup, name });
    } else if (setting?.severity) remaining.set(key, { setup, name });
    else if (isForAll) remaining.delete(key);
  }
  const settings = Object.entries(entry.settings ?? {}).filter(
    ([name]) => SETTING_NAMES.includes(name) || setup.isPluginSetting?.(name),
  );
  const layer = {
    selectors: isForAll ? [] : selectors,
    rules,
    settings: Object.fromEntries(settings),
    globals: { ...entry.globals },
  };
  if (isEmpty(layer)) return null;
  for (const { all } of intricate)
    notes.addLoss(
      `No override can name the files that match all of ${all.join(' and ')}. What is set for them is left out.`,
    );
  return selectors.length > 0 ? layer : null;
}

export function foldEntries(setups: readonly Setup[], notes: Notes): Folded {
  const top: Layer = { selectors: [], rules: {}, settings: {}, globals: {} };
  const overrides: Layer[] = [];
  const tally: Tally = { carried: new Map(), remaining: new Map() };
  for (const layer of setups.flatMap((setup) => setup.entries.map((entry) => layerOf(entry, setup, tally, notes)))) {
    const last = overrides.at(-1);
    if (!layer) continue;
    if (layer.selectors.length === 0) for (const one of [top, ...overrides]) apply(one, layer, one !== top);
    else if (last && isDeepStrictEqual(last.selectors, layer.selectors)) apply(last, layer, false);
    else overrides.push(layer);
  }
  return { layers: [top, ...overrides], ...tally };
}

/** The names or keys of the rules that are on for some file. */
export const rulesOn = (layers: readonly Layer[]): Set<string> =>
  new Set(layers.flatMap(({ rules }) => Object.keys(rules).filter((name) => rules[name]?.severity)));

/** What is left of a rule's setting, given those of the layers before and after it; null where it changes nothing. */
function neededOf(
  setting: RuleSetting,
  before: readonly RuleSetting[],
  after: readonly RuleSetting[],
  top?: RuleSetting,
): RuleSetting | null {
  const { severity, options } = setting;
  if (severity === 0) {
    // A bare severity turns a rule on with the options that it had.
    if (options.length > 0 && after.some((one) => one.severity > 0 && one.options.length === 0)) return setting;
    return before.some((one) => one.severity > 0) ? { severity, options: [] } : null;
  }
  const repeatsTop = top?.severity === severity && (options.length === 0 || isDeepStrictEqual(options, top.options));
  return repeatsTop && before.length === 1 ? null : setting;
}

/** Without what changes nothing, and without the globals that `matters` rejects. */
export function withoutRepeats(layers: Layers, matters: (global: string) => boolean): Layers {
  const kept: Layer[] = [];
  for (const [i, layer] of layers.entries()) {
    const [top, ...earlier] = kept;
    const rules = Object.entries(layer.rules).flatMap(([name, setting]) => {
      const settingsIn = (some: readonly Layer[]): RuleSetting[] => some.flatMap((one) => one.rules[name] ?? []);
      const needed = neededOf(setting, settingsIn(kept), settingsIn(layers.slice(i + 1)), top?.rules[name]);
      return needed ? [[name, needed] as const] : [];
    });
    const news = (part: 'settings' | 'globals'): [string, unknown][] =>
      Object.entries(layer[part]).filter(
        ([name, value]) => earlier.some((one) => name in one[part]) || !isDeepStrictEqual(top?.[part][name], value),
      );
    kept.push({
      selectors: layer.selectors,
      rules: Object.fromEntries(rules),
      settings: Object.fromEntries(news('settings')),
      globals: Object.fromEntries(news('globals').filter(([name]) => matters(name))),
    });
  }
  return [kept[0] as Layer, ...kept.slice(1).filter((layer) => !isEmpty(layer))];
}
