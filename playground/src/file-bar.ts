import { element } from './dom.js';
import type { Report } from './engine/messages.js';
import { whyNotName } from './files.js';
import type { State } from './state.js';

function withNewFile({ files }: State): Partial<State> {
  let number = files.length + 1;
  while (
    whyNotName(
      `File${number}.tsx`,
      files.map(({ name }) => name),
    )
  )
    number++;
  const filename = `File${number}.tsx`;
  return { files: [...files, { name: filename, code: '' }], filename };
}

function withoutOpenFile({ files, filename }: State): Partial<State> {
  const left = files.filter(({ name }) => name !== filename);
  return { files: left, filename: left[0]?.name };
}

/** A button for each file, and the controls that add, rename and remove one. */
export class FileBar {
  readonly #change: (change: Partial<State>) => void;
  readonly #list = element('nav', { ariaLabel: 'Files' });
  readonly #name = element('input', { ariaLabel: 'File name', spellcheck: false });
  readonly #add = element('button', {}, 'Add file');
  readonly #remove = element('button', {}, 'Remove');
  #buttons = new Map<string, HTMLButtonElement>();

  constructor(parent: HTMLElement, change: (change: Partial<State>) => void) {
    this.#change = change;
    this.#name.oninput = () => this.#name.setCustomValidity('');
    parent.append(this.#list, element('div', {}, this.#name, this.#remove, this.#add));
  }

  show(state: State): void {
    const names = state.files.map(({ name }) => name);
    // The buttons stay while the names do, and so does the focus.
    if (names.join('\n') !== [...this.#buttons.keys()].join('\n')) {
      this.#buttons = new Map(names.map((name) => [name, this.#button(name)]));
      this.#list.replaceChildren(...this.#buttons.values());
    }
    for (const [name, button] of this.#buttons) button.ariaCurrent = String(name === state.filename);
    this.#name.value = state.filename;
    this.#name.setCustomValidity('');
    this.#name.onchange = () => this.#rename(state, this.#name.value.trim());
    this.#add.onclick = () => this.#change(withNewFile(state));
    this.#remove.onclick = () => this.#change(withoutOpenFile(state));
    this.#remove.disabled = names.length === 1;
  }

  count(report: Report | null): void {
    for (const [name, button] of this.#buttons)
      (button.lastChild as HTMLElement).textContent = String(report?.counts[name] || '');
  }

  #button(filename: string): HTMLButtonElement {
    const count = element('span', { className: 'count' });
    return element('button', { onclick: () => this.#change({ filename }) }, `${filename} `, count);
  }

  #rename({ files, filename }: State, name: string): void {
    const others = files.map((file) => file.name).filter((other) => other !== filename);
    this.#name.setCustomValidity(whyNotName(name, others) ?? '');
    if (!this.#name.reportValidity()) return;
    this.#change({ filename: name, files: files.map((file) => (file.name === filename ? { ...file, name } : file)) });
  }
}
