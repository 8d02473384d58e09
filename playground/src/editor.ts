import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { LintFix } from '../../src/results/results.js';
import { element, prose } from './dom.js';
import type { Finding, Range, Report } from './engine/messages.js';

export interface Remedy {
  readonly label: string;
  readonly fix: LintFix;
}

export const remediesOf = ({ fix, suggestions = [] }: Finding): Remedy[] => [
  ...(fix ? [{ label: 'Apply fix', fix }] : []),
  ...suggestions.map((suggestion) => ({ label: suggestion.desc.replaceAll('`', ''), fix: suggestion.fix })),
];

function languageOf(filename: string): Extension {
  // The bare language, because its extras close tags, and so would mend the faults that a visitor types on purpose.
  return javascript({ jsx: !/\.[cm]?ts$/.test(filename), typescript: /\.[cm]?tsx?$/.test(filename) }).language;
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  /** The files that were open before, each with its cursor and its undo history. */
  readonly #others = new Map<string, EditorState>();
  #filename = '';

  constructor(parent: HTMLElement, changed: (code: string) => void) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'Source code' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && changed(this.code)),
    ];
  }

  /** Its line breaks are all `\n`. */
  get code(): string {
    return this.#view.state.doc.toString();
  }

  open(filename: string, code: string): void {
    if (filename === this.#filename && code === this.code) return;
    this.#others.set(this.#filename, this.#view.state);
    this.#filename = filename;
    const earlier = this.#others.get(filename);
    this.#view.setState(
      earlier?.doc.toString() === code
        ? earlier
        : EditorState.create({ doc: code, extensions: [this.#extensions, languageOf(filename)] }),
    );
  }

  /** Does nothing where the text has changed since the report, whose offsets then mean something else. */
  apply({ filename, code }: Report, { range: [from, to], text }: LintFix): void {
    if (filename !== this.#filename || code !== this.code) return;
    this.#view.dispatch({ changes: { from, to, insert: text }, annotations: isolateHistory.of('full') });
  }

  reveal({ from, to }: Range): void {
    const { length } = this.#view.state.doc;
    this.#view.dispatch({
      selection: { anchor: Math.min(to, length), head: Math.min(from, length) },
      scrollIntoView: true,
    });
    this.#view.focus();
  }

  underline(report: Report | null): void {
    const diagnostics = report?.findings.map((finding): Diagnostic => ({
      from: finding.from,
      to: finding.to,
      severity: finding.severity === 2 ? 'error' : 'warning',
      source: finding.ruleId ?? undefined,
      message: finding.message,
      renderMessage: () => element('div', {}, ...prose(finding.message)),
      actions: remediesOf(finding).map(({ label, fix }) => ({ name: label, apply: () => this.apply(report, fix) })),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics ?? []));
  }
}
