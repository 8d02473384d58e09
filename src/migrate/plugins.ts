// Carries over the React-related ESLint plugins that fastreact has no rules of its own for. They run as plugins.
import type { Config } from '../config/config.js';
import { findPlugin } from '../config/plugins/plugin-source.js';
import { hasKnownPrefix, pluginPrefixOf } from '../config/rule-names.js';
import { UsageError } from '../config/usage-error.js';
import { declaredAbove } from './manifests.js';
import type { Notes } from './notes.js';
import type { Setup } from './setup.js';

/** Lints an empty text with a configuration, and rejects with `UsageError` where that cannot be used. */
export type Trial = (config: Config) => Promise<unknown>;

const REACT_RELATED =
  /\b(?:react|expo|jsx|testing-library|tanstack|redux|mobx|relay|storybook|styled-components|emotion)\b/;
/** Our own rules stand for these, under whatever name they are registered. */
const REPLACED = /^@eslint-react\/|^eslint-plugin-(?:jsx-a11y|react(?:-(?:hooks|refresh|x|dom|jsx|rsc))?)$/;

/** A rule's name, and one of the ways in which it is set. */
type Use = readonly [name: string, entry: unknown];

const isOff = (entry: unknown): boolean => /^(?:off|0)$/i.test(String([entry].flat()[0]));

/** By prefix, the uses of the rules that are on somewhere and that none of ours stands for. */
function usesByPrefix(setup: Setup): Map<string, Use[]> {
  const all = setup.entries.flatMap(({ rules = {} }) => Object.entries(rules));
  const on = new Set(all.flatMap(([name, entry]) => (isOff(entry) ? [] : name)));
  const byPrefix = new Map<string, Use[]>();
  for (const [name, entry] of all) {
    // As ESLint splits a name.
    const prefix = name.slice(0, Math.max(0, name.startsWith('@') ? name.lastIndexOf('/') : name.indexOf('/')));
    if (prefix === '' || !on.has(name) || hasKnownPrefix(name) || setup.carry(name, []).length > 0) continue;
    const use: Use = [name, [isOff(entry) ? 'off' : 'error', ...(Array.isArray(entry) ? entry.slice(1) : [])]];
    byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), use]);
  }
  return byPrefix;
}

async function faultOf(work: () => unknown): Promise<string | null> {
  try {
    await work();
    return null;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

/** The rules that cannot run, each with the reason. Nearly all can, so they are tried together and then by halves. */
async function refusedAmong(
  uses: readonly Use[],
  plugins: Config['plugins'],
  trial: Trial,
): Promise<[string, string][]> {
  const rules = Object.fromEntries(uses);
  if (Object.keys(rules).length === uses.length) {
    const fault = await faultOf(() => trial({ plugins, rules }));
    if (fault === null) return [];
    if (uses.length === 1) return uses.map(([name]) => [name, fault]);
  }
  const half = uses.length >> 1;
  return [
    ...(await refusedAmong(uses.slice(0, half), plugins, trial)),
    ...(await refusedAmong(uses.slice(half), plugins, trial)),
  ];
}

/** `eslint-plugin-a` is `a`, and `@s/eslint-plugin-a` is `@s/a`. A plugin's settings go by this name, whatever its prefix. */
export const usualPrefixOf = (name: string): string => name.replace(/\/eslint-plugin$|eslint-plugin-/, '');

export class CarriedPlugins {
  /** By prefix. */
  readonly #packages: Record<string, string> = {};
  readonly #notes: Notes;
  readonly #trial: Trial;

  constructor(notes: Notes, trial: Trial) {
    this.#notes = notes;
    this.#trial = trial;
  }

  /** The first of the names that the project can import. */
  async #installed(prefix: string, names: readonly string[]): Promise<string | null> {
    const { root } = this.#notes;
    for (const name of names) {
      if (!(await faultOf(() => findPlugin(prefix, name, { folder: root, base: root, inputs: new Set() }))))
        return name;
    }
    this.#notes.add(
      `The rules under "${prefix}/" can run here as a plugin. Install ${names[0]} in this project, and migrate again.`,
    );
    return null;
  }

  async #runnable(prefix: string, uses: readonly Use[], setup: Setup): Promise<string[]> {
    const candidates = setup.pluginPackages?.(prefix) ?? [];
    const related = candidates.filter((name) => REACT_RELATED.test(name));
    if (related.length === 0 || candidates.some((name) => REPLACED.test(name))) return [];
    const name = this.#packages[prefix] ?? (await this.#installed(prefix, related));
    if (name === null) return [];
    const refused = new Map(await refusedAmong(uses, { [prefix]: name }, this.#trial));
    for (const reason of refused.values()) this.#notes.add(`Not carried over: ${reason}`);
    const rules = uses.flatMap(([rule]) => (refused.has(rule) ? [] : rule));
    if (rules.length > 0) this.#packages[prefix] = name;
    return rules;
  }

  /** The setup, which now also carries over the rules of its React-related plugins that can run here. */
  async addedTo(setup: Setup): Promise<Setup> {
    const rules = new Set<string>();
    for (const [prefix, uses] of usesByPrefix(setup))
      for (const rule of await this.#runnable(prefix, uses, setup)) rules.add(rule);
    const owners = Object.entries(this.#packages).flatMap(([prefix, name]) => [prefix, usualPrefixOf(name)]);
    return {
      ...setup,
      carry: (name, options) => (rules.has(name) ? [{ rule: name, options }] : setup.carry(name, options)),
      isPluginSetting: (name) => owners.some((owner) => `${name}/`.startsWith(`${owner}/`)),
    };
  }

  /** The `plugins` of a configuration in which these rules are on; undefined where it needs none. */
  neededFor(rules: readonly string[]): Config['plugins'] {
    const prefixes = new Set(rules.map((name) => pluginPrefixOf(name, this.#packages)));
    const needed = Object.entries(this.#packages).filter(([prefix]) => prefixes.has(prefix));
    if (needed.length === 0) return undefined;
    const names = needed.map(([, name]) => name);
    this.#notes.add(`These run as plugins, so keep them and their peer dependencies installed: ${names.join(', ')}.`);
    const indirect = names.filter((name) => !declaredAbove(this.#notes.root, name));
    if (indirect.length > 0)
      this.#notes.add(
        `Add these to your devDependencies, since only another package brings them: ${indirect.join(', ')}.`,
      );
    return Object.fromEntries(needed);
  }
}
