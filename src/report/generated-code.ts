// Tells code that a tool wrote, and the pattern that ignores it. A wrong guess hides findings, so the signs are strict.
import path from 'node:path';
import { relativePath } from '../config/folders.js';
import { savedText } from '../disk/read-source.js';

export type GeneratedKind = 'minified' | 'generated';

const PLAIN_SCRIPT = /\.[cm]?js$/;
const MINIFIED_NAME = /\.min\.[cm]?js$/;
const LONG_LINE = 500;
/** A long line of data, such as an SVG path or base64, has none of these. */
const CODE_WORD = /\bfunction\b|\breturn\b|=>/g;
const LEAST_CODE_WORDS = 5;

const HEADER_LENGTH = 2000;
const LEADING_COMMENTS = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/|(["'])use \w+\1;?)*/;
const SAYS_GENERATED =
  /@generated\b|\b(?:file|code) (?:is|was|has been) (?:auto-?|automatically )generated\b|generated\b[^]*\bdo not (?:edit|modify)\b|\bdo not (?:edit|modify)\b[^]*generated\b/i;
/** What webpack, esbuild and any compiler with source maps leave in their output. */
const BUILD_MARK = /^\/\*{6}\/.*webpackBootstrap|^\s*var __defProp = Object\.defineProperty;|^\/\/# sourceMappingURL=/m;

const OUTPUT_FOLDER =
  /^(?:build|dist|out|vendor|coverage|generated|__generated__|storybook-static|\.next|\.output|\.expo)$/;

/** Whether most of the text is long lines of code. */
function isMinified(text: string): boolean {
  const dense = text
    .split('\n')
    .filter((line) => line.length > LONG_LINE && (line.match(CODE_WORD)?.length ?? 0) >= LEAST_CODE_WORDS);
  return dense.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}

/** Null for what looks written by a person. */
export function generatedKind(file: string, text: string | null): GeneratedKind | null {
  if (text === null) return null;
  const isScript = PLAIN_SCRIPT.test(file);
  if (isScript && (MINIFIED_NAME.test(file) || isMinified(text))) return 'minified';
  const header = LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH))?.[0] ?? '';
  return SAYS_GENERATED.test(header) || (isScript && BUILD_MARK.test(text)) ? 'generated' : null;
}

/** Builds also leave type declarations, and chunks that are too short to look minified. */
function mayBeOutput(file: string): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return true;
  const text = savedText(file);
  const isChunk = text !== null && PLAIN_SCRIPT.test(file) && !text.trim().includes('\n');
  return isChunk || generatedKind(file, text) !== null;
}

/** A path as a pattern that matches nothing else. Folders such as `[id]` need no escapes. */
const asPattern = (relative: string): string => relative.replace(/[*?{}]|^!/g, '\\$&');

/** Finds the `ignores` entries for generated files. `files` are all that are linted, so that no entry hides a person's. */
export class IgnorePatterns {
  readonly #files: readonly string[];
  readonly #outputFolders = new Map<string, boolean>();

  constructor(files: readonly string[]) {
    this.#files = files;
  }

  #holdsOnlyOutput(folder: string): boolean {
    let holds = this.#outputFolders.get(folder);
    if (holds === undefined) {
      holds = this.#files.every((file) => !file.startsWith(folder + path.sep) || mayBeOutput(file));
      this.#outputFolders.set(folder, holds);
    }
    return holds;
  }

  /** Relative to `base`: the file's build folder, since the names in it change with each build, or else the file. */
  of(file: string, base: string): string {
    const relative = relativePath(base, file);
    const names = relative.split('/').slice(0, -1);
    for (const [i, name] of names.entries()) {
      const folder = names.slice(0, i + 1).join('/');
      if (OUTPUT_FOLDER.test(name) && this.#holdsOnlyOutput(path.join(base, folder))) return `${asPattern(folder)}/**`;
    }
    return MINIFIED_NAME.test(file) ? `**/*.min${path.extname(file)}` : asPattern(relative);
  }
}
