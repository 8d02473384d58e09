// What a fix must not do to a file. The fix-safety test and `npm run check-fixes` both judge by this.
import type { SourceFile } from '../src/analysis/file/source-file.js';
import { normalForm, type Compiler, type Intended } from './compiled-jsx.js';

export { withEsbuild, withSwc } from './compiled-jsx.js';

/** Parses a text, and throws where it cannot. */
export type Reader = (text: string, filename: string) => SourceFile;

/** The rules whose fixes leave the compiled code as it is, each with the options that make it rewrite differently. */
export const JSX_RULES: Readonly<Record<string, readonly (readonly unknown[])[]>> = {
  'react/jsx-closing-bracket-location': [[], ['after-props'], ['props-aligned'], ['line-aligned']],
  'react/jsx-closing-tag-location': [[], ['line-aligned']],
  'react/jsx-curly-brace-presence': [
    [],
    [{ props: 'always', children: 'always', propElementValues: 'always' }],
    [{ propElementValues: 'never' }],
  ],
  'react/jsx-curly-newline': [[], ['never'], [{ singleline: 'require', multiline: 'require' }]],
  'react/jsx-curly-spacing': [
    [],
    [{ when: 'always', children: true, allowMultiline: false }],
    [{ when: 'never', children: true, allowMultiline: false }],
  ],
  'react/jsx-equals-spacing': [[], ['always']],
  'react/jsx-first-prop-new-line': [[], ['never'], ['always'], ['multiprop']],
  'react/jsx-fragments': [[], ['element']],
  'react/jsx-indent': [[], ['tab', { checkAttributes: true, indentLogicalExpressions: true }], [2]],
  'react/jsx-indent-props': [[], ['tab'], ['first']],
  'react/jsx-max-props-per-line': [[], [{ maximum: 2 }]],
  'react/jsx-newline': [[], [{ prevent: true, allowMultilines: true }], [{ prevent: true }]],
  'react/jsx-no-useless-fragment': [[], [{ allowExpressions: true }]],
  'react/jsx-one-expression-per-line': [[], [{ allow: 'literal' }]],
  'react/jsx-props-no-multi-spaces': [[]],
  'react/jsx-space-before-closing': [[], ['never']],
  'react/jsx-tag-spacing': [
    [],
    [{ closingSlash: 'always', beforeSelfClosing: 'never', afterOpening: 'always', beforeClosing: 'always' }],
    [{ beforeSelfClosing: 'proportional-always', beforeClosing: 'proportional-always' }],
    [{ beforeSelfClosing: 'never', beforeClosing: 'never' }],
  ],
  'react/jsx-wrap-multilines': [
    [],
    ...['parens-new-line', 'never', 'parens'].map((style) => [
      Object.fromEntries(
        'declaration assignment return arrow condition logical prop'.split(' ').map((key) => [key, style]),
      ),
    ]),
  ],
  'react/self-closing-comp': [[]],
};

const SPLITTING_STRINGS = /closing-tag-location|curly-brace-presence|one-expression-per-line|no-useless-fragment/;

export const intendedBy = (rules: readonly string[]): Intended => ({
  strings: rules.some((rule) => SPLITTING_STRINGS.test(rule)),
  fragments: rules.includes('react/jsx-no-useless-fragment'),
});

/** A comment may move, and change its indentation. */
const commentsOf = ({ source }: SourceFile): string[] => source.comments.map(({ value }) => value.replace(/\s+/g, ''));

function lostComment(before: SourceFile, after: SourceFile): string | null {
  const kept = new Map<string, number>();
  for (const comment of commentsOf(after)) kept.set(comment, (kept.get(comment) ?? 0) + 1);
  for (const comment of commentsOf(before)) {
    const left = kept.get(comment) ?? 0;
    if (left === 0) return comment;
    kept.set(comment, left - 1);
  }
  return null;
}

const firstLine = (error: unknown): string => String(error).split('\n').slice(0, 2).join(' ');

const CONTEXT = 60;

function firstDifference(before: string, after: string): string {
  let at = 0;
  while (before[at] === after[at]) at++;
  const around = (text: string): string => text.slice(Math.max(at - CONTEXT, 0), at + CONTEXT);
  return `\n    before: ${around(before)}\n    after:  ${around(after)}`;
}

/** A file before any fix, to which fixed texts are compared. Each method gives the fault, or null. */
export class Original {
  readonly #read: Reader;
  readonly #file: SourceFile;
  readonly #compiled = new Map<Compiler, SourceFile | null>();

  constructor(read: Reader, text: string, filename: string) {
    this.#read = read;
    this.#file = read(text, filename);
  }

  /** The fixed text must parse and keep every comment. */
  textFault(fixed: string): string | null {
    try {
      const lost = lostComment(this.#file, this.#read(fixed, this.#file.filename));
      return lost === null ? null : `the comment "${lost}" is lost`;
    } catch (error) {
      return `the fixed text does not parse: ${firstLine(error)}`;
    }
  }

  #compile(compiler: Compiler, text: string): SourceFile {
    // A `@jsx` comment would override the factory that the normal form looks for.
    return this.#read(compiler(text.replaceAll('@jsx', '@ jsx'), /\.tsx$/i.test(this.#file.filename)), 'compiled.js');
  }

  /** False where the compiler refuses the file as it is, as esbuild does Flow. */
  compiles(compiler: Compiler): boolean {
    try {
      if (!this.#compiled.has(compiler)) this.#compiled.set(compiler, this.#compile(compiler, this.#file.text));
    } catch {
      this.#compiled.set(compiler, null);
    }
    return this.#compiled.get(compiler) !== null;
  }

  /** The fixed text must compile to the same. */
  compiledFault(fixed: string, compiler: Compiler, intended: Intended): string | null {
    if (!this.compiles(compiler)) return 'the original does not compile';
    const before = normalForm((this.#compiled.get(compiler) as SourceFile).tree, intended);
    try {
      const after = normalForm(this.#compile(compiler, fixed).tree, intended);
      return before === after ? null : `the compiled code differs${firstDifference(before, after)}`;
    } catch (error) {
      return `the fixed text does not compile: ${firstLine(error)}`;
    }
  }
}
