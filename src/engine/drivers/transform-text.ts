// Parses a text and runs the transforms over it, for the command, the API and the integrations.
import { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import { UsageError } from '../../config/usage-error.js';
import { dialectOf, ParseError, type Dialect, type Parser } from '../../syntax/parser.js';
import { EditedText, type TransformResult } from '../../transforms/edited-text.js';
import { exposeMarks } from '../../transforms/expose-marked.js';
import { DEFAULT_MARKER, marksOf } from '../../transforms/markers.js';
import { applyHints, hintsOf } from '../../transforms/name-functions.js';
import { isReadInPlace } from '../../transforms/read-in-place.js';
import { TransformError } from '../../transforms/transform-error.js';
import { createParser } from '../run/loading/parsers.js';
import { parserModule } from '../run/loading/parser-module.js';

export interface Transforms {
  /** `safe` leaves out the functions that Fast Refresh and the React Compiler read. */
  readonly naming?: 'safe' | 'all';
  readonly marker?: RegExp;
}

const SETTINGS = new Settings({});
let parser: Parser | undefined;

/** Drops a byte-order mark. Throws `TransformError` for text that does not parse. */
export function parseSource(code: string, filename: string, dialect: Dialect = dialectOf(filename)): SourceFile {
  const text = code.replace(/^\ufeff/, '');
  try {
    return new SourceFile(
      filename,
      (parser ??= createParser('compact', parserModule())).parse(text, dialect),
      SETTINGS,
    );
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new TransformError(
      { filename, text },
      Math.min(error.offset, text.length),
      `Parsing error: ${error.message}`,
    );
  }
}

/** For a step in a build, where a compiler follows and reports the syntax errors. */
export function tryParseSource(code: string, filename: string, dialect?: Dialect): SourceFile | null {
  try {
    return parseSource(code, filename, dialect);
  } catch (error) {
    if (error instanceof TransformError) return null;
    throw error;
  }
}

/** Checks a pattern that the user gave under the name `place`. */
export function markerOf(pattern: unknown, place: string): RegExp {
  if (pattern === undefined) return DEFAULT_MARKER;
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp)) {
    throw new UsageError(`${place} must be a regular expression, or the text of one.`);
  }
  let marker: RegExp;
  try {
    // With `g` or `y`, each match would start where the last one ended.
    marker = new RegExp(pattern, typeof pattern === 'string' ? '' : pattern.flags.replace(/[gy]/g, ''));
  } catch (error) {
    throw new UsageError(`${place}: ${(error as Error).message}`);
  }
  // The empty alternative always matches, and a match has a place for each group.
  if (new RegExp(`${marker.source}|`, marker.flags).exec('')?.length === 1) {
    throw new UsageError(`${place} needs a group for the name, as in "@test (\\w+)".`);
  }
  return marker;
}

/** False only where the text has no marker, which spares parsing it. */
export const mayHaveMarks = (code: string, marker: RegExp): boolean =>
  marker !== DEFAULT_MARKER || code.includes('@t(');

export function transform(file: SourceFile, { naming, marker }: Transforms): TransformResult {
  const text = new EditedText(file);
  if (naming)
    applyHints(text, new Map([...hintsOf(file)].filter(([fn]) => naming === 'all' || !isReadInPlace(file, fn))));
  if (marker) exposeMarks(file, text, marksOf(file, marker));
  return text.result();
}

/** The text with its map in a last comment. */
export function withInlineMap({ code, map }: TransformResult): string {
  const url = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return `${code}${code.endsWith('\n') ? '' : '\n'}//# sourceMappingURL=${url}\n`;
}
