// The entry of `dist/plugins.cjs`, which is loaded only to lint a file that has a plugin's rule in its configuration.
import type { FileConfig, PluginSource, RuleSetting } from '../config/config.js';
import { pluginPrefixOf } from '../config/rule-names.js';
import { didYouMean, UsageError } from '../config/usage-error.js';
import type { EmptyFile, PluginHost, PluginPass } from '../engine/file/plugin-host.js';
import type { ConfiguredRule, EslintRule, PluginRules } from './eslint-rule.js';
import { FileRun } from './file-run.js';
import { loadPlugin } from './load-plugin.js';
import { checkedOptions } from './options.js';
import { needsTypes, refusalBehind } from './refusals.js';

function ruleIn(rules: PluginRules, prefix: string, name: string): EslintRule {
  const short = name.slice(prefix.length + 1);
  const rule = Object.hasOwn(rules, short) ? rules[short] : undefined;
  if (typeof rule === 'function') return { create: rule };
  if (typeof rule?.create === 'function') return rule;
  if (rule) throw new UsageError(`${name} is no rule: it has no \`create\` function.`);
  const names = Object.keys(rules).map((one) => `${prefix}/${one}`);
  throw new UsageError(`The plugin "${prefix}" has no rule "${short}".${didYouMean(name, names)}`);
}

export class Plugins implements PluginHost {
  /** By file. */
  readonly #rules = new Map<string, PluginRules>();

  async load(configs: readonly FileConfig[]): Promise<void> {
    for (const { plugins = {} } of configs) {
      for (const [prefix, source] of Object.entries(plugins))
        this.#rules.set(source.file, await loadPlugin(prefix, source));
    }
  }

  #configured({ plugins }: FileConfig, name: string, { severity, options }: RuleSetting): ConfiguredRule[] {
    const prefix = pluginPrefixOf(name, plugins);
    if (prefix === null || severity === 0) return [];
    const { file, root } = plugins?.[prefix] as PluginSource;
    const rule = ruleIn(this.#rules.get(file) as PluginRules, prefix, name);
    if (rule.meta?.docs?.requiresTypeChecking) throw needsTypes(name);
    return [{ name, severity, rule, root, options: checkedOptions(name, rule.meta, options) }];
  }

  passFor(config: FileConfig, emptyFile: EmptyFile): PluginPass | null {
    const rules = Object.entries(config.rules).flatMap(([name, setting]) => this.#configured(config, name, setting));
    if (!rules[0]) return null;
    // Only `create` tells what a rule needs. Trying it on an empty file gives one error, not one for each file.
    for (const [name, { error }] of new FileRun(emptyFile(rules[0].root), rules, null).failures) {
      const refusal = refusalBehind(name, error);
      if (refusal) throw refusal;
    }
    return (file, times) => new FileRun(file, rules, times).messages();
  }
}
