// What the text of a module shows of its imports. It needs no parser, so a cached run can do it again.
import { hashOf } from './fingerprint.js';

/** White space and comments. */
const GAP = String.raw`(?:\s|//[^\n]*\n|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)*`;
const OPENS_WITH_DIRECTIVE = new RegExp(String.raw`^${GAP}(['"])use (?:client|server)\1[;\r\n]`);
/** An import of types only; or, with a group, whatever looks like a specifier, even in a comment or a string. */
const SPECIFIER = new RegExp(
  String.raw`import type (?:\{[\w\s,]*\}|\w+) from ['"]|(?:from|import)${GAP}(?:\(${GAP})?['"\x60](?=([^'"\x60\n]+))`,
  'g',
);

/** As `Project.specifiersIn`. */
export function scanSpecifiers(text: string | null): string[] {
  const specifiers: string[] = [];
  if (text === null || OPENS_WITH_DIRECTIVE.test(text)) return specifiers;
  SPECIFIER.lastIndex = 0;
  for (let match = SPECIFIER.exec(text); match; match = SPECIFIER.exec(text)) if (match[1]) specifiers.push(match[1]);
  return specifiers;
}

export const hashOfSpecifiers = (specifiers: readonly string[]): string => hashOf(specifiers.join('\n'));
