const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

function lineStarts(text: string): number[] {
  const starts = [0];
  // Three searches for one character are quicker than one pattern.
  if (text.includes('\r') || text.includes('\u2028') || text.includes('\u2029')) {
    for (const found of text.matchAll(LINE_BREAK)) starts.push(found.index + found[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** Offsets to lines and back. As in ESTree's `loc`, lines count from 1 and columns from 0. */
export class Lines {
  readonly text: string;
  private starts: number[] | null = null;
  /** The line that was last asked for, from 0. The next request is often for the same. */
  private last = 0;

  constructor(text: string) {
    this.text = text;
  }

  get lineCount(): number {
    return (this.starts ??= lineStarts(this.text)).length;
  }

  line(offset: number): number {
    const starts = (this.starts ??= lineStarts(this.text));
    let low = this.last;
    let high = starts.length - 1;
    if (offset < (starts[low] as number)) low = 0;
    else if (low === high || offset < (starts[low + 1] as number)) return low + 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.last = low) + 1;
  }

  column(offset: number): number {
    return offset - this.lineStart(this.line(offset));
  }

  lineStart(line: number): number {
    return (this.starts ??= lineStarts(this.text))[line - 1] ?? this.text.length;
  }

  /** The offset of the line's break, or the end of the text. */
  lineEnd(line: number): number {
    if (line >= this.lineCount) return this.text.length;
    const next = this.lineStart(line + 1);
    return next - (next >= 2 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  sameLine(a: number, b: number): boolean {
    return this.line(a) === this.line(b);
  }

  /** The spaces and tabs that open the line which holds `offset`. */
  indentAt(offset: number): string {
    const start = this.lineStart(this.line(offset));
    let end = start;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return this.text.slice(start, end);
  }
}
