// Scans that need no parser, so that a cached run can do them again.

/** What the text of a module shows without a parse, by topic. */
export interface Glances {
  readonly imports: {
    /** Where the module opens with one. */
    readonly directive: 'use client' | 'use server' | null;
    /** At least the specifiers with which it imports values. None where it has a directive. */
    readonly specifiers: readonly string[];
  };
  /** Good only for a guess: a comment may add to the names, and `export const a = 1, b = 2` hides one. */
  readonly exports: { readonly names: readonly string[]; readonly hasStars: boolean };
}

export type Topic = keyof Glances;

/** White space and comments. */
const GAP = String.raw`(?:\s|//[^\n]*\n|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)*`;
const OPENS_WITH_DIRECTIVE = new RegExp(String.raw`^${GAP}(['"])(use (?:client|server))\1[;\r\n]`);
/** An import of types only; or, with a group, whatever looks like a specifier, even in a comment or a string. */
const SPECIFIER = new RegExp(
  String.raw`import type (?:\{[\w\s,]*\}|\w+) from ['"]|(?:from|import)${GAP}(?:\(${GAP})?['"\x60](?=([^'"\x60\n]+))`,
  'g',
);

function scanImports(text: string): Glances['imports'] {
  const specifiers: string[] = [];
  const directive = (OPENS_WITH_DIRECTIVE.exec(text)?.[2] ?? null) as Glances['imports']['directive'];
  if (directive) return { directive, specifiers };
  SPECIFIER.lastIndex = 0;
  for (let match = SPECIFIER.exec(text); match; match = SPECIFIER.exec(text)) if (match[1]) specifiers.push(match[1]);
  return { directive, specifiers };
}

/** `export *`, a list in braces, or the first name of a declaration. */
const EXPORT =
  /export\s+(?:(?:type\s*)?(?:\*|\{([^{}]*)\})|(?:(?:abstract|async|class|const|declare|enum|function|interface|let|namespace|type|var)\s+){1,4}([\w$]+))/g;

function scanExports(text: string): Glances['exports'] {
  const names: string[] = [];
  let hasStars = false;
  EXPORT.lastIndex = 0;
  for (let match = EXPORT.exec(text); match; match = EXPORT.exec(text)) {
    if (match[2]) names.push(match[2]);
    else if (match[1] === undefined) hasStars = true;
    else for (const entry of match[1].split(',')) names.push(entry.trim().split(/\s/).at(-1) as string);
  }
  return { names, hasStars };
}

const SCANS: { readonly [T in Topic]: (text: string) => Glances[T] } = { imports: scanImports, exports: scanExports };

/** A file that cannot be read shows as little as an empty one. */
export const glanceAtText = <T extends Topic>(text: string | null, topic: T): Glances[T] => SCANS[topic](text ?? '');
