/** Whether a workspace folder is being linted. `text` is a whole sentence, for the log and the status bar's tooltip. */
export interface State {
  readonly kind: 'untrusted' | 'disabled' | 'missing' | 'starting' | 'running' | 'failed';
  readonly text: string;
}

export const UNTRUSTED: State = {
  kind: 'untrusted',
  text: 'fastreact runs code from the project, so it starts once you trust this workspace.',
};

export const DISABLED: State = { kind: 'disabled', text: 'The setting fastreact.enable is off.' };

export const MISSING: State = {
  kind: 'missing',
  text: 'fastreact is not installed in this folder or above it. Install it, or set fastreact.packagePath.',
};

export const STARTING: State = { kind: 'starting', text: 'fastreact is starting.' };

export const NO_FOLDER: State = {
  kind: 'missing',
  text: 'This file is in no workspace folder. Open the folder of its project to lint it.',
};
