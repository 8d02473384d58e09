import MagicString, { Bundle } from 'magic-string';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { Span } from '../syntax/nodes.js';

/** A source map of version 3. `JSON.stringify` gives its file. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  code: string;
  map: SourceMap;
}

/** A file's text while the transforms edit it. They only add, so every character keeps its place in the map. */
export class EditedText {
  readonly #file: SourceFile;
  readonly #text: MagicString;
  readonly #copies: MagicString[] = [];

  constructor(file: SourceFile) {
    this.#file = file;
    this.#text = new MagicString(file.text);
  }

  /** Of two spans that share an edge, the one that is wrapped later ends up outside. */
  wrap({ start, end }: Span, before: string, after: string): void {
    this.#text.prependRight(start, before).appendLeft(end, after);
  }

  /** Adds a line to the end of the file that holds the span's original text, and maps back to it. */
  appendCopy({ start, end }: Span, before: string, after: string): void {
    this.#copies.push(new MagicString(this.#file.text).snip(start, end).prepend(before).append(after));
  }

  result(): TransformResult {
    const { filename, text } = this.#file;
    const bundle = new Bundle({ separator: '' });
    if (this.#copies.length > 0 && !text.endsWith('\n')) this.#text.append('\n');
    for (const content of [this.#text, ...this.#copies]) bundle.addSource({ filename, content });
    const { mappings } = bundle.generateMap({ hires: 'boundary' });
    return {
      code: bundle.toString(),
      map: { version: 3, sources: [filename], sourcesContent: [text], names: [], mappings },
    };
  }
}
