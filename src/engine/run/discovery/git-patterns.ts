// The patterns of gitignore(5), as steps of a pattern tree.
import { ANY_DEPTH, type Step } from '../../../config/pattern-tree.js';

/** A bracket expression, an escaped character, stars, plain text, or any other one character. */
const TOKEN = /\[[!^]?(?<!\[(?=[!^]))\]?(?<![[!^](?=\]))(?:\[:[a-z]*:\]|\\.|[^\]\\])*\]|\\.|\*+|[^[\\*?/]+|./gs;

/** In a bracket expression: a named class, or a character with the end of its range. */
const MEMBER = /\[:([a-z]*):\]|\\?(.)(?:-\\?(.))?/gs;

const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
};

/** git matches bytes, so `?` is half of an `é`. Each byte past ASCII becomes a character that has no case. */
const asBytes = (text: string): string =>
  text.replace(/[\x80-\uffff]+/g, (run) =>
    String.fromCharCode(...Array.from(Buffer.from(run), (byte) => 0xe000 + byte)),
  );

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');

/** git folds the case of ASCII letters only. */
export const foldCase = (text: string): string =>
  /[\x80-\uffff]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();

const isWildcard = (token: string): boolean => /^[*?[]/.test(token);

const plainText = (token: string): string => (token.startsWith('\\') ? token.slice(1) : token);

function bracketSource(token: string): string {
  const negates = /^.[!^]/.test(token);
  let members = '';
  for (const [, name, from = '', to] of asBytes(token.slice(negates ? 2 : 1, -1)).matchAll(MEMBER)) {
    if (name !== undefined && !Object.hasOwn(CLASSES, name)) return '[]';
    members += name ? CLASSES[name] : to && to > from ? `${escaped(from)}-${escaped(to)}` : escaped(from);
  }
  return `[${negates ? '^' : ''}${members}]`;
}

function expressionOf(tokens: readonly string[], ignoreCase: boolean): RegExp {
  const parts = [''];
  for (const token of tokens) {
    if (token.startsWith('*')) parts.push('');
    else if (token.startsWith('[')) parts[parts.length - 1] += bracketSource(token);
    else parts[parts.length - 1] += token === '?' ? '.' : escaped(asBytes(plainText(token)));
  }
  // A part between two stars takes its first place and keeps it, so that many stars cost no backtracking.
  const sources = parts.map((part, i) =>
    i === 0 ? part : i < parts.length - 1 ? `(?=(.*?${part}))\\${i}` : `.*${part}`,
  );
  return new RegExp(`^${sources.join('')}$`, ignoreCase ? 'is' : 's');
}

function stepOf(tokens: readonly string[], ignoreCase: boolean): Step {
  const texts = [''];
  for (const token of tokens) {
    if (isWildcard(token)) texts.push('');
    else texts[texts.length - 1] += ignoreCase ? foldCase(plainText(token)) : plainText(token);
  }
  if (texts.length === 1) return texts[0] as string;
  let expression: RegExp | undefined;
  const test = (name: string): boolean => (expression ??= expressionOf(tokens, ignoreCase)).test(asBytes(name));
  return { texts, test, key: tokens.join('') };
}

/** The steps of a pattern that is anchored at its start. With `ignoreCase`, they take names whose case is folded. */
export function gitGlobSteps(glob: string, ignoreCase: boolean): Step[] | null {
  if (!/[*?[\\]/.test(glob)) return (ignoreCase ? foldCase(glob) : glob).split('/');
  const names: string[][] = [[]];
  for (const token of glob.match(TOKEN) ?? []) {
    // A pattern with an open bracket, or with a backslash at its end, matches nothing.
    if (token === '[' || token === '\\') return null;
    if (plainText(token) === '/') names.push([]);
    else names.at(-1)?.push(token);
  }
  return names.flatMap((tokens, i) => {
    if (tokens.length !== 1 || !tokens[0]?.startsWith('**')) return [stepOf(tokens, ignoreCase)];
    return i < names.length - 1 ? [ANY_DEPTH] : [ANY_DEPTH, stepOf(['*'], false)];
  });
}

export interface IgnoreLine {
  readonly steps: readonly Step[];
  /** False for a line that starts with `!`. */
  readonly ignores: boolean;
  readonly foldersOnly: boolean;
}

export function parseIgnoreFile(text: string, ignoreCase: boolean): IgnoreLine[] {
  const parsed: IgnoreLine[] = [];
  for (const whole of text.replace(/^\ufeff/, '').split(/\r?\n|\r$/)) {
    if (whole === '' || whole.startsWith('#')) continue;
    const line = whole.endsWith(' ') ? whole.replace(/(\\.)| +$/gs, '$1') : whole;
    const ignores = !line.startsWith('!');
    const foldersOnly = line.endsWith('/');
    const glob = line.slice(ignores ? 0 : 1, foldersOnly ? -1 : undefined);
    const steps = gitGlobSteps(glob.startsWith('/') ? glob.slice(1) : glob, ignoreCase);
    if (steps) parsed.push({ steps: glob.includes('/') ? steps : [ANY_DEPTH, ...steps], ignores, foldersOnly });
  }
  return parsed;
}
