import type { Diagnostic, Location, Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { withHelp } from '../../report/findings.js';
import type { LintFix, LintMessage, RelatedLocation } from '../../results/results.js';
import { Lines } from '../../syntax/lines.js';

/**
 * Turns our places into the protocol's, by way of offsets: our lines also end at U+2028 and U+2029, and our text has
 * no byte-order mark.
 */
export class Positions {
  /** The document's text, without the mark. */
  readonly lines: Lines;
  readonly #document: TextDocument;
  readonly #shift: number;

  constructor(document: TextDocument) {
    const text = document.getText();
    this.#document = document;
    this.#shift = Number(text.startsWith('\ufeff'));
    this.lines = new Lines(text.slice(this.#shift));
  }

  #at(offset: number): Position {
    return this.#document.positionAt(offset + this.#shift);
  }

  rangeOf({ line, column, endLine = line, endColumn = column }: LintMessage | RelatedLocation): Range {
    const { lines } = this;
    return {
      start: this.#at(lines.lineStart(line) + column - 1),
      end: this.#at(lines.lineStart(endLine) + endColumn - 1),
    };
  }

  editOf({ range: [start, end], text }: LintFix): TextEdit {
    return { range: { start: this.#at(start), end: this.#at(end) }, newText: text };
  }

  /** Null where the place is in another file, and this document has no path to start from. */
  #locationOf(place: RelatedLocation): Location | null {
    const { uri } = this.#document;
    const { file, line, column, endLine, endColumn } = place;
    if (file === undefined) return { uri, range: this.rangeOf(place) };
    const relative = file.split('/').map(encodeURIComponent).join('/');
    if (!URL.canParse(relative, uri)) return null;
    const start = { line: line - 1, character: column - 1 };
    return { uri: new URL(relative, uri).href, range: { start, end: { line: endLine - 1, character: endColumn - 1 } } };
  }

  diagnosticOf(finding: LintMessage): Diagnostic {
    const { severity, ruleId, related } = finding;
    return {
      range: this.rangeOf(finding),
      // The protocol counts the other way round.
      severity: severity === 2 ? 1 : 2,
      source: 'fastreact',
      code: ruleId ?? undefined,
      message: withHelp(finding),
      relatedInformation: related?.flatMap((place) => {
        const location = this.#locationOf(place);
        return location ? [{ location, message: place.message }] : [];
      }),
    };
  }
}
