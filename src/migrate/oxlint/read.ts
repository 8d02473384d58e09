// Reads the configuration of oxlint.
import { oxlintPlugin, ruleForOxlintName } from '../../config/other-linters/oxlint-names.js';
import { isRuleName } from '../../config/rule-entries.js';
import { prefixOf } from '../../config/rule-names.js';
import { oxlintConfigIn } from '../config-files.js';
import { fromEslint } from '../eslint/rules.js';
import { fromMinimatch, relocate } from '../globs.js';
import { fromGitignore } from '../ignores.js';
import { readGovernors, type Governor } from '../nearest-config.js';
import { usualPrefixOf } from '../plugins.js';
import type { Notes } from '../notes.js';
import type { Packages } from '../packages.js';
import { anyOf, both, noneOf, type Scope } from '../scope.js';
import { noteLinterOptions, stringsOf, valuesOf, type Carried, type Entry, type Setup, type Values } from '../setup.js';
import { ALL_FILES, turnOffInOverrides, type Part } from '../turn-off.js';
import { oxlintCategories } from './categories.js';
import { loadOxlint, type OxlintConfig } from './load.js';
import { defaultOptions, fromOxlint, settingsOf } from './options.js';

const REACT_PLUGINS = ['react', 'jsx-a11y', 'nextjs'];
const LEVELS: Values = { allow: 'off', deny: 'error' };

const levelOf = (level: unknown): unknown => LEVELS[String(level)] ?? level;

const pluginsAdded = (override: Values, { plugins }: OxlintConfig): string[] =>
  stringsOf(override.plugins)
    .map(oxlintPlugin)
    .filter((plugin) => !plugins.includes(plugin));

/** An override can turn off the rules of a plugin that another one added only if it names the plugin too. */
function turnOff(names: readonly string[], configs: readonly OxlintConfig[]): string[] {
  const adding = configs.flatMap((config) =>
    config.overrides.map((override): Part => {
      const plugins = pluginsAdded(override, config);
      const { files, excludeFiles } = override;
      return [{ files, excludeFiles, plugins }, names.filter((name) => plugins.includes(prefixOf(name)))];
    }),
  );
  const isForAllFiles = (name: string): boolean =>
    !REACT_PLUGINS.includes(prefixOf(name)) || configs.some(({ plugins }) => plugins.includes(prefixOf(name)));
  return turnOffInOverrides([[ALL_FILES, names.filter(isForAllFiles)], ...adding]);
}

class OxlintReader {
  readonly #categories = oxlintCategories();
  /** The package of each ESLint plugin that runs inside oxlint, by the name that it was given. */
  readonly #aliases = new Map<string, string>();
  readonly #withOptions = new Set<string>();
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  carry(name: string, options: readonly unknown[]): Carried[] {
    const [alias, short] = [prefixOf(name), name.slice(name.lastIndexOf('/'))];
    const usual = usualPrefixOf(this.#aliases.get(alias) ?? alias) + short;
    const rule = ruleForOxlintName(usual) ?? usual;
    return this.#categories.has(name) && isRuleName(rule) ? [fromOxlint(rule, options)] : fromEslint(rule, options);
  }

  pluginPackages(prefix: string): string[] {
    return [this.#aliases.get(prefix) ?? []].flat().filter((specifier) => !specifier.startsWith('.'));
  }

  /** A rule may be written with any spelling of its plugin's name, or with none. */
  #mainName(name: string): string {
    const short = name.slice(name.lastIndexOf('/') + 1);
    const plugins = name === short ? REACT_PLUGINS : [oxlintPlugin(prefixOf(name))];
    return plugins.map((plugin) => `${plugin}/${short}`).find((one) => this.#categories.has(one)) ?? name;
  }

  /** A rule counts only where its plugin is on. */
  #rulesOf(given: Values, plugins: readonly string[]): Values {
    const rules: Record<string, unknown> = {};
    for (const [written, entry] of Object.entries(given)) {
      const [name, [level, ...options]] = [this.#mainName(written), [entry].flat()];
      const plugin = prefixOf(name);
      if (REACT_PLUGINS.includes(plugin) && !plugins.includes(plugin)) {
        if (!/^(?:off|0)$/.test(String(levelOf(level))))
          this.#notes.add(`oxlint does not run the rules that you set under "${plugin}/", since "plugins" lacks it.`);
        continue;
      }
      const [ours] = this.carry(name, []);
      if (options.length > 0) this.#withOptions.add(name);
      else if (ours && this.#withOptions.has(name)) options.push(...defaultOptions(ours.rule));
      rules[name] = [levelOf(level), ...options];
    }
    return rules;
  }

  #byCategory({ categories }: OxlintConfig, plugins: readonly string[]): Values {
    const levels: Values = { correctness: 'warn', ...categories };
    const rules = [...this.#categories].filter(
      ([name, category]) => plugins.includes(prefixOf(name)) && levels[category],
    );
    return Object.fromEntries(rules.map(([name, category]) => [name, levelOf(levels[category])]));
  }

  #matching({ files, excludeFiles }: Values, folder: string): Scope {
    const globs = (patterns: unknown): string[] =>
      stringsOf(patterns).flatMap((pattern) =>
        relocate(fromMinimatch(pattern.includes('/') ? pattern : `**/${pattern}`), folder, this.#notes.root),
      );
    return both(anyOf(globs(files)), noneOf(globs(excludeFiles)));
  }

  entriesOf({ config, folder, scope }: Governor<OxlintConfig>): Entry[] {
    const { plugins, own } = config;
    for (const plugin of [config, ...config.overrides].flatMap(({ jsPlugins }) => jsPlugins ?? [])) {
      const { name, specifier } = valuesOf(plugin);
      if (typeof name === 'string') this.#aliases.set(name, String(specifier));
      else if (typeof plugin === 'string') this.#aliases.set(usualPrefixOf(plugin), plugin);
    }
    const { reportUnusedDisableDirectives: unused } = valuesOf(own.options);
    noteLinterOptions({ reportUnusedDisableDirectives: levelOf(unused) }, (line) => this.#notes.add(line));
    const overrides = config.overrides.map((override) => ({
      override,
      scope: both(scope, this.#matching(override, folder)),
      added: pluginsAdded(override, config),
    }));
    const written = Object.assign({}, ...config.rules.map((rules) => this.#rulesOf(rules, plugins))) as Values;
    const rules = { ...this.#byCategory(config, plugins), ...written };
    return [
      { scope, rules, settings: settingsOf(own.settings), globals: valuesOf(own.globals) },
      // What a category turns on for a plugin of an override yields to the rules of every override.
      ...overrides.map((one) => ({ scope: one.scope, rules: this.#byCategory(config, one.added) })),
      ...overrides.map(({ override, ...one }) => ({
        scope: one.scope,
        rules: this.#rulesOf(valuesOf(override.rules), [...plugins, ...one.added]),
        globals: valuesOf(override.globals),
      })),
    ];
  }
}

/** With `alone`, the files of other folders are not read. */
export async function readOxlint(file: string, packages: Packages, alone: boolean): Promise<Setup> {
  const { governors, ...found } = await readGovernors<OxlintConfig>(
    file,
    {
      configIn: alone ? null : oxlintConfigIn,
      load: (one) => loadOxlint(one, packages),
      ignoresOf: ({ own }) => fromGitignore(stringsOf(own.ignorePatterns)),
    },
    packages.notes,
  );
  const reader = new OxlintReader(packages.notes);
  const plugins = new Set(['eslint', ...governors.flatMap(({ config }) => config.plugins)]);
  const others = [...plugins].filter((plugin) => !REACT_PLUGINS.includes(plugin)).sort();
  return {
    ...found,
    linter: 'oxlint',
    entries: governors.flatMap((governor) => reader.entriesOf(governor)),
    unlisted: `what its categories turn on in the plugins ${others.join(', ')}`,
    carry: (name, options) => reader.carry(name, options),
    pluginPackages: (prefix) => reader.pluginPackages(prefix),
    turnOff: (names) =>
      turnOff(
        names,
        governors.map(({ config }) => config),
      ),
  };
}
