import { isRecord } from '../../../src/config/check-value.js';
import { element, prose } from '../dom.js';
import type { State } from '../state.js';

type Config = State['config'];

const INTRODUCTION = 'This is a `fastreact.config.json`. Give rules their options here, or copy it into your project.';

/** The configuration as JSON. While the text is no JSON object, the last one holds. */
export class ConfigPanel {
  readonly #text = element('textarea', { spellcheck: false, ariaLabel: 'Configuration' });
  readonly #fault = element('p', { className: 'fault' });
  #shown: Config | null = null;

  constructor(parent: HTMLElement, changed: (config: Config) => void) {
    this.#text.oninput = () => {
      const config = this.#read();
      if (config) changed((this.#shown = config));
    };
    parent.append(element('p', { className: 'quiet' }, ...prose(INTRODUCTION)), this.#text, this.#fault);
  }

  #read(): Config | null {
    try {
      const value: unknown = JSON.parse(this.#text.value);
      this.#fault.textContent = isRecord(value) ? '' : 'The configuration must be an object.';
      return isRecord(value) ? value : null;
    } catch (error) {
      this.#fault.textContent = `Not valid JSON: ${(error as Error).message}`;
      return null;
    }
  }

  show(config: Config): void {
    if (config === this.#shown) return;
    this.#shown = config;
    this.#text.value = JSON.stringify(config, null, 2);
    this.#fault.textContent = '';
  }
}
