import { isRecord } from '../../../src/config/check-value.js';
import { element, optionsOf, prose } from '../dom.js';
import type { Catalogue, Report, ListedRule } from '../engine/messages.js';
import type { State } from '../state.js';

type Config = State['config'];

const LEVELS = ['off', 'warn', 'error'] as const;
const NO_PRESET = 'no preset';

/** Keeps the rule's options. */
function withLevel(config: Config, name: string, level: string): Config {
  const rules = isRecord(config.rules) ? config.rules : {};
  const entry = rules[name];
  return { ...config, rules: { ...rules, [name]: Array.isArray(entry) ? entry.with(0, level) : level } };
}

/** A switch for each rule. They are built once and then only set, so that focus and scrolling stay. */
export class RulesPanel {
  readonly #change: (change: (config: Config) => Config) => void;
  readonly #switches = new Map<string, HTMLInputElement[]>();
  readonly #preset = element('select', { ariaLabel: 'Preset' });
  readonly #list = element('div', {});
  #presets: readonly string[] = [];

  constructor(parent: HTMLElement, change: (change: (config: Config) => Config) => void) {
    this.#change = change;
    const search = element('input', { type: 'search', placeholder: 'Filter rules', ariaLabel: 'Filter rules' });
    search.oninput = () => {
      for (const row of Array.from(this.#list.querySelectorAll<HTMLElement>('.rule'))) {
        row.hidden = !row.firstChild?.textContent?.toLowerCase().includes(search.value.trim().toLowerCase());
      }
    };
    this.#preset.onchange = () => {
      const { value } = this.#preset;
      change((config) => ({ ...config, extends: value === NO_PRESET ? [] : value.split(', ') }));
    };
    parent.append(element('div', { className: 'toolbar' }, search, this.#preset), this.#list);
  }

  list({ rules, presets }: Catalogue): void {
    this.#presets = presets;
    this.#list.replaceChildren(...rules.map((rule) => this.#row(rule)));
  }

  #row({ name, summary, fixable }: ListedRule): HTMLElement {
    const inputs = LEVELS.map((level) =>
      element('input', {
        type: 'radio',
        name,
        onchange: () => this.#change((config) => withLevel(config, name, level)),
      }),
    );
    this.#switches.set(name, inputs);
    const labels = LEVELS.map((level, i) => element('label', { className: level }, inputs[i], level));
    return element(
      'div',
      { className: 'rule' },
      element(
        'div',
        {},
        element('h2', {}, name, fixable && element('span', { className: 'badge' }, 'fixable')),
        element('p', { className: 'quiet' }, ...prose(summary)),
      ),
      element('div', { className: 'switch', role: 'radiogroup', ariaLabel: name }, ...labels),
    );
  }

  show(config: Config, { severities }: Report): void {
    for (const [name, inputs] of this.#switches)
      inputs.forEach((input, i) => (input.checked = i === (severities[name] ?? 0)));
    const preset = [config.extends ?? []].flat().join(', ') || NO_PRESET;
    const choices = [...new Set([...this.#presets, NO_PRESET, preset])];
    if (choices.join() !== Array.from(this.#preset.options, ({ value }) => value).join()) {
      this.#preset.replaceChildren(...optionsOf(choices));
    }
    this.#preset.value = preset;
  }
}
