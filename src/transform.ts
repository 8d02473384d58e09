// `fastreact/transform`.
import { checkValue } from './config/check-value.js';
import { UsageError } from './config/usage-error.js';
import { markerOf, parseSource, transform, type Transforms } from './engine/drivers/transform-text.js';
import { Option, option } from './rules/option.js';
import type { TransformResult } from './transforms/edited-text.js';

export type { TransformResult };

export interface NameFunctionsOptions {
  /** Picks the syntax, and names the source in the map and in errors. By default, `text.jsx`. */
  readonly filename?: string;
  /** Also names the functions that Fast Refresh and the React Compiler read. For code that neither sees afterwards. */
  readonly all?: boolean;
}

export interface ExposeMarkedOptions {
  /** Picks the syntax, and names the source in the map and in errors. By default, `text.jsx`. */
  readonly filename?: string;
  /** Matched against the text of each comment. Its first group is the name. By default, `@t(name)`. */
  readonly marker?: RegExp | string;
}

const NAMING_OPTIONS = option.object({ filename: option.string(), all: option.boolean() }).schema;
const EXPOSING_OPTIONS = option.object({ filename: option.string(), marker: new Option({}) }).schema;

function run(code: string, filename: string | undefined, transforms: Transforms): TransformResult {
  if (typeof code !== 'string') throw new UsageError('The code must be a string.');
  return transform(parseSource(code, filename ?? 'text.jsx'), transforms);
}

/** Gives the anonymous functions inside components and hooks names such as `Cart[useEffect()]` at run time. */
export function nameFunctions(code: string, options: NameFunctionsOptions = {}): TransformResult {
  checkValue(NAMING_OPTIONS, options, 'options');
  return run(code, options.filename, { naming: options.all ? 'all' : 'safe' });
}

/** Exports each inline function that a comment marks with `@t(name)`. Throws where one cannot be exported. */
export function exposeMarked(code: string, options: ExposeMarkedOptions = {}): TransformResult {
  checkValue(EXPOSING_OPTIONS, options, 'options');
  return run(code, options.filename, { marker: markerOf(options.marker, 'options.marker') });
}
