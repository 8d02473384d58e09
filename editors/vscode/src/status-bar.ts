import { StatusBarAlignment, ThemeColor, window } from 'vscode';
import type { State } from './state.js';

const LABELS: Readonly<Record<State['kind'], string>> = {
  untrusted: '$(shield) fastreact: needs trust',
  disabled: '$(circle-slash) fastreact: off',
  missing: '$(circle-slash) fastreact: not found',
  starting: '$(loading~spin) fastreact',
  running: '$(check) fastreact',
  failed: '$(error) fastreact: failed',
};

export class StatusBar {
  readonly #item = window.createStatusBarItem('fastreact.status', StatusBarAlignment.Right);

  constructor() {
    this.#item.name = 'fastreact';
  }

  /** Null hides it. */
  show(state: State | null): void {
    const item = this.#item;
    if (!state) return item.hide();
    item.text = LABELS[state.kind];
    item.tooltip = state.text;
    item.command = state.kind === 'untrusted' ? 'workbench.trust.manage' : 'fastreact.showLog';
    item.backgroundColor = state.kind === 'failed' ? new ThemeColor('statusBarItem.errorBackground') : undefined;
    item.show();
  }

  dispose(): void {
    this.#item.dispose();
  }
}
