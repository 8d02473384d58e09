import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { Lines } from '../syntax/lines.js';
import { UsageError } from './usage-error.js';

/** For a text that `parseJson` refuses: this parser is slow to load, but says where the fault is. */
export function parseLenientJson(text: string): unknown {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (root && !first) return getNodeValue(root);
  const lines = new Lines(text);
  const offset = first?.offset ?? 0;
  const problem = first
    ? printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
    : 'it is empty';
  throw new UsageError(`Not valid JSON at line ${lines.line(offset)}, column ${lines.column(offset) + 1}: ${problem}.`);
}
