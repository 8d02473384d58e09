// SWC's parser asks the Rust compiler to inline so much that single functions reach 40 KB. V8 then spends as long on
// optimising them as on running them. This changes those hints, and nothing else, in a copy of the crate.
import fs from 'node:fs';
import path from 'node:path';

export const PARSER_CRATE = 'swc_next_ecma_parser';

/** Short methods with hundreds of callers. */
const CALLED_EVERYWHERE =
  /^(?:advance|advance_without_escape_check|next_token|checkpoint|rewind|eat_semicolon|(?:report|peek|add_extra_from)\w*)$/;
/** Of source text. A limit of 400 or 700 is as good. */
const LONG_METHOD = 550;
/** A chain of `?:` would take so many frames that the stack ends before `MAX_DEPTH`. */
const IN_CHAINS = new Set(['parse_expr_from_left', 'parse_conditional_expression']);
/** The lexer's slow paths, for comments, numbers, templates and escapes. */
const SLOW_PATH = /^(?:scan_(?!ascii_identifier|decimal_integer|punctuation_from|simple)|consume_)/;

/** A method's attributes, and its text up to the closing brace. */
const METHOD = /((?: {4}#\[.*\]\n)*)(^ {4}(?:pub(?:\(\w+\))? )?(?:unsafe )?fn (\w+)[^]*?\n {4}\}\n)/gm;

function keepApart(file: string, picks: (name: string, text: string) => boolean): void {
  const source = fs.readFileSync(file, 'utf8');
  const changed = source.replace(METHOD, (all, attributes: string, text: string, name: string) =>
    picks(name, text) ? `${attributes.replace(/ {4}#\[inline.*\n/, '')}    #[inline(never)]\n${text}` : all,
  );
  if (changed === source) throw new Error(`${file} has none of the methods that scripts/less-inlining.ts expects.`);
  fs.writeFileSync(file, changed);
}

export function copyWithLessInlining(from: string, to: string): void {
  fs.rmSync(to, { recursive: true, force: true });
  fs.cpSync(from, to, { recursive: true });
  keepApart(
    path.join(to, 'src/parser.rs'),
    (name, text) => CALLED_EVERYWHERE.test(name) || (text.length > LONG_METHOD && !IN_CHAINS.has(name)),
  );
  keepApart(path.join(to, 'src/lexer.rs'), (name) => SLOW_PATH.test(name));
}
