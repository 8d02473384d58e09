import { Lines } from '../syntax/lines.js';

/** A fault in the text that was to be transformed. The message starts with its place. */
export class TransformError extends Error {
  override readonly name = 'TransformError';
  /** Lines and columns count from 1, as in findings. */
  readonly line: number;
  readonly column: number;

  constructor(file: { readonly filename: string; readonly text: string }, offset: number, problem: string) {
    const lines = new Lines(file.text);
    const [line, column] = [lines.line(offset), lines.column(offset) + 1];
    super(`${file.filename}:${line}:${column}: ${problem}`);
    this.line = line;
    this.column = column;
  }
}
