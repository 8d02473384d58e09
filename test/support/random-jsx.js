// Seeded, badly laid out JSX: comments in every gap, entities, odd white space and both kinds of line break.

/** Mulberry32. */
function numbers(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const WORDS = [
  'one',
  'two',
  'a b',
  "it's",
  '"q"',
  '\\n',
  '// no',
  '/* no */',
  '&',
  'amp;',
  'é',
  '😀',
  '(',
  '?',
  ':',
  ',',
];
const ENTITIES = ['&nbsp;', '&amp;', '&lt;', '&#32;', '&#10;', '&#9;', '&#x41;', '&unknown;', '&quot;'];
const ODD_SPACES = ['\t', '\u00a0', '\u3000', '\u200b', '\u2028', '\f'];
const STRINGS = [
  "'x'",
  '"y z"',
  "' '",
  "''",
  "' lead'",
  "'trail '",
  "'&'",
  "'amp;'",
  "'&lt;'",
  "'a<b'",
  "'\\t'",
  "'a\tb'",
];
const QUOTED = ['\'say "hi"\'', '"it\'s"', '`tick`', '`a\n  b`', '`${v\n  }\n  `', "'\u00a0'", "'z\u200b'"];
const ATTRIBUTE_STRINGS = ['"v"', '""', '\'a "b"\'', '"a\\b"', '"&amp;&nbsp;"', '"a\n    b"', '"a\tb"', '"&#10; c"'];
const TAGS = ['div', 'b', 'title', 'h1', 'Box', 'Kit.Row', 'Fragment', 'React.Fragment', '', '', ''];

export class RandomJsx {
  #next;
  #comments = 0;

  /** `typed` adds type arguments. */
  constructor(seed, typed) {
    this.#next = numbers(seed);
    this.typed = typed;
  }

  chance = (odds) => this.#next() < odds;

  pick = (list) => list[Math.floor(this.#next() * list.length)];

  #several = (most, make) => Array.from({ length: Math.floor(this.#next() * (most + 1)) }, make).join('');

  #lineBreak = () => this.pick(['\n', '\n', '\n', '\n\n', ' \n', '\n  \n']) + this.pick(['', ' ', '  ', '    ', '\t']);

  #space = () => (this.chance(0.4) ? this.#lineBreak() : this.pick([' ', ' ', '  ']));

  #comment() {
    const words = `c${this.#comments++}`;
    return this.pick([`/* ${words} */`, `/* ${words}\n  */`, `// ${words} \n`, '/**/', '//\n']);
  }

  /** What may stand between two tokens. */
  #gap() {
    if (this.chance(0.55)) return '';
    if (this.chance(0.8)) return this.#space();
    return this.pick(['', ' ', '\n  ']) + this.#comment() + this.pick(['', ' ', '\n  ']);
  }

  #rareGap = () => (this.chance(0.15) ? this.#gap() : '');

  #text() {
    if (this.chance(0.5)) return this.#space();
    const part = () =>
      this.chance(0.45) ? this.#space() : this.pick(this.pick([WORDS, WORDS, WORDS, ENTITIES, ODD_SPACES]));
    return this.#several(4, part);
  }

  #wrapped(depth) {
    const element = this.#element(depth);
    return this.chance(0.4) ? `(${this.#gap()}${element}${this.#gap()})` : element;
  }

  #expression(depth) {
    const spaced = () => this.#gap() + this.#wrapped(depth - 1) + this.#gap();
    const leaves = [
      () => this.pick(STRINGS),
      () => this.pick(STRINGS),
      () => this.pick(QUOTED),
      () => 'v',
      () => '{ k: v }',
    ];
    const nested = [
      spaced,
      () => `v &&${spaced()}`,
      () => `v${this.#gap()}?${spaced()}:${spaced()}`,
      () => `f(v,${spaced()})`,
    ];
    return this.pick(depth > 0 && this.chance(0.4) ? nested : leaves)();
  }

  #braces = (inside) => `{${this.#gap()}${inside}${this.#gap()}}`;

  #prop(depth) {
    if (this.chance(0.1)) return this.#braces('...rest');
    const name = this.pick(['id', 'to', 'data-x', 'on', 'key']);
    if (this.chance(0.15)) return name;
    const value = this.chance(0.4) ? this.pick(ATTRIBUTE_STRINGS) : this.#braces(this.#expression(depth));
    // SWC misreads a string that does not follow the `=` directly.
    const gap = /^["'].*[\\&\n]/.test(value) ? '' : this.#rareGap();
    return `${name}${this.#rareGap()}=${gap}${depth > 0 && this.chance(0.05) ? this.#element(0) : value}`;
  }

  #child(depth) {
    if (this.chance(0.1)) return this.#braces(this.#comment());
    return depth > 0 && this.chance(0.5) ? this.#element(depth - 1) : this.#braces(this.#expression(depth));
  }

  /** Children that each can turn into text, so that fixes which are safe alone meet. */
  #prose() {
    const parts = ["{'one'}", '{`two`}', '<>three</>', '<> four </>', '<></>', 'five', '<i />'];
    return `<p>${this.#several(6, () => this.pick(['', ' ', '\n', '\n  ']) + this.pick(parts))}${this.#space()}</p>`;
  }

  #element(depth) {
    if (this.chance(0.15)) return this.#prose();
    const name = this.pick(TAGS);
    const bare = name === '' || (name.endsWith('Fragment') && this.chance(0.8));
    const typeArguments = this.typed && name === 'Box' && this.chance(0.5) ? this.pick(['<T>', '<\nT\n>']) : '';
    const props = bare ? '' : this.#several(3, () => this.#space() + this.#rareGap() + this.#prop(depth));
    // A comment right after `<` would make `</`.
    const opening = `<${this.chance(0.05) ? ` ${this.#gap()}` : ''}${name}${typeArguments}${props}${name && this.#gap()}`;
    if (name && this.chance(0.3)) return `${opening}/${this.chance(0.1) ? this.#space() : ''}>`;
    const text = () => (this.chance(0.7) ? this.#text() : '');
    const children = text() + this.#several(3, () => this.#child(depth) + text());
    return `${opening}>${children}</${this.chance(0.05) ? ' ' : ''}${name}${name && this.#rareGap()}>`;
  }

  #statement(i) {
    const jsx = this.#wrapped(2);
    return this.pick([
      () => `const a${i} =${this.#gap()}${jsx}${this.#gap()};`,
      () => `v =${this.#gap()}v ? ${jsx} :${this.#gap()}${this.#wrapped(0)};`,
      () => `function f${i}() {\n  return ${jsx}\n}`,
      () => `const g${i} = () =>${this.#gap()}${jsx};`,
      () => `f([${this.#gap()}${jsx},${this.#gap()}${this.#wrapped(0)}]);`,
    ])();
  }

  /** A whole module. */
  program() {
    const statements = [0, 1].map((i) => this.#statement(i));
    const code = ["import React, { Fragment } from 'react';", ...statements, ''].join('\n');
    return this.chance(0.3) ? code.replaceAll('\n', '\r\n') : code;
  }
}
