// Code of shapes that could make an analysis recurse too deeply, or take more than linear time.

const times = (count, make, separator = '\n') => Array.from({ length: count }, (_, i) => make(i)).join(separator);
const nest = (count, open, middle, close = '') => open.repeat(count) + middle + close.repeat(count);

const HEAD =
  "import React, { memo, useEffect, useMemo, useState } from 'react';\nimport PropTypes from 'prop-types';\n";

/** The places where rules and analyses look into an expression. */
const EXPRESSION_PLACES = {
  returned: (e) => `function A(a) { return ${e}; }\n<A />;`,
  'a child': (e) => `const A = (a) => <p>{${e}}</p>;`,
  'a condition': (e) =>
    `const A = (a) => { const b = ${e}; if (${e}) return null; return <p>{b && <i />}{(${e}) && <i />}</p>; };`,
  props: (e) =>
    `const A = (a) => a.map((x, b) => [${['key', 'style', 'href', 'type', 'value', 'ref', 'onClick'].map((name) => `<${name === 'value' ? 'C.Provider' : name === 'type' ? 'button' : 'a'} target="_blank" ${name}={${e}} />`)}, <a {...(${e})} />]);`,
  'a hook': (e) =>
    `function A(a) { useEffect(() => { ${e}; }, [${e}]); const b = ${e}; useMemo(() => b, [b]); return <p />; }`,
  'a class': (e) =>
    `class A extends React.Component { static propTypes = { a: ${e} }; state = ${e}; m() { this.setState(${e}); } render() { const a = this.props; return ${e}; } }`,
  statics: (e) => `const A = () => <p />;\nA.propTypes = ${e};\nA.defaultProps = ${e};\nexport default ${e};`,
};

const DEEP_EXPRESSIONS = {
  sums: `a${'+1'.repeat(2900)}`,
  conjunctions: `a${'&&1'.repeat(2900)}&&<i />`,
  alternatives: `a${'||0'.repeat(2900)}`,
  members: `a${'.b'.repeat(2900)}`,
  'optional members': `a${'?.b'.repeat(2900)}`,
  calls: `a${'.slice()'.repeat(1450)}.map(f)`,
  'curried calls': `a${'()'.repeat(2900)}`,
  ternaries: nest(2900, '1?0:', '<i>{a}</i>'),
  'inner ternaries': nest(950, 'a?', '<i />', ':null'),
  negations: nest(950, '!', 'a'),
  arrays: nest(950, '[', '<i />', ']'),
  objects: `(${nest(475, '{a:', '1', '}')})`,
  spreads: `(${nest(475, '{...', 'a', '}')})`,
  arrows: `(${nest(950, 'a=>', '<i />')})`,
  wrappers: nest(950, 'memo(', '()=><i />', ')'),
  validators: nest(315, 'PropTypes.shape({a:', 'PropTypes.any', '})'),
  casts: `(a${' as B'.repeat(950)})`,
  assignments: `(${nest(950, 'a=', '<i />')})`,
  templates: nest(950, '`${', 'a', '}`'),
  elements: nest(950, '<b>', 'x', '</b>'),
  fragments: nest(950, '<>', '<i />', '</>'),
  'elements in props': nest(235, '<B z b={', '<i />', '} />'),
  'mapped lists': nest(190, 'a.map((x, i) => <b>{', 'i', '}</b>)'),
};

const inComponent = (body) => `function A(a) { ${body}; useState(); return <p>{a.b && <i />}</p>; }`;
const typed = (type, before = '') =>
  `${before}\ntype P = ${type};\nconst A = (p: P) => <p>{p.a && <i />}{p && <i />}</p>;\nclass B extends React.Component<P> { render() { return this.props.a; } }`;

/** Trees just within the limit on depth. */
export const DEEP = {
  ...Object.fromEntries(
    Object.entries(DEEP_EXPRESSIONS).flatMap(([name, expression]) =>
      Object.entries(EXPRESSION_PLACES).map(([place, put]) => [`${name} in ${place}`, HEAD + put(expression)]),
    ),
  ),
  'else-ifs': HEAD + inComponent(nest(2950, 'if (1) { return 0; } else ', 'useState()')),
  ifs: HEAD + inComponent(nest(970, 'if (a.b) ', 'return <i />')),
  blocks: HEAD + inComponent(nest(970, '{', 'return <i />', '}')),
  loops: HEAD + inComponent(nest(970, 'while (a) ', 'useState()')),
  labels: HEAD + inComponent(`${times(970, (i) => `l${i}:`)} for (;;) break l0`),
  'try blocks': HEAD + inComponent(nest(480, 'try {', 'return useState()', '} finally { a(); }')),
  'finally blocks': HEAD + inComponent(nest(480, 'try { if (a) return; } finally {', 'useState()', '}')),
  switches: HEAD + inComponent(nest(480, 'switch (a.b) { case 1:', 'return <i />', '}')),
  components: HEAD + nest(480, 'function A(a) { useState(); ', '', 'return <A>{a.b}</A>; }'),
  classes: HEAD + nest(190, 'class A extends React.Component { render() { ', '', 'return <A>{this.props.a}</A>; } }'),
  patterns: `${HEAD}const A = (${nest(480, '{a:', 'b', '}')}) => <p>{b && <i />}</p>;`,
  'member tags': `${HEAD}<A${'.B'.repeat(2950)} />;`,
  'array types': HEAD + typed(`{ a: number${'[]'.repeat(970)} }`),
  'object types': HEAD + typed(nest(320, '{ a:', 'number', '}')),
  'generic types': HEAD + typed(nest(480, 'Partial<', '{ a: number }', '>')),
  intersections: HEAD + typed(nest(480, '{ a: 1 } & (', '{ b: 1 }', ')')),
  'qualified types': HEAD + typed(`A${'.B'.repeat(2950)}`),
  'indexed types': HEAD + typed(`Q${"['a']".repeat(970)}`, 'type Q = { a: Q };'),
};

/** Declarations that each refer to the one before: `$` stands for that one, and `@` for the new name. */
const VALUE_LINKS = {
  aliases: ['() => <i />', 'const @ = $;'],
  'assigned aliases': ['<i />', 'let @; @ = $; @ = $;'],
  choices: ['<i />', 'const @ = c ? $ : $;'],
  conjunctions: ['c.length', 'const @ = $ && $;'],
  concatenations: ["'ab'", 'const @ = $ + $;'],
  templates: ["'ab'", 'const @ = `${$}${$}`;'],
  members: ['props', 'const @ = $.a;'],
  destructurings: ['props', 'const { a: @ } = $;'],
  rests: ['props', 'const { ...@ } = $;'],
  spreads: ['{ a: PropTypes.any }', 'const @ = { ...$, ...$ };'],
  lists: ['[<i />]', 'const @ = [...$, ...$];'],
  shapes: ['PropTypes.any', 'const @ = PropTypes.shape({ a: $, b: $ });'],
  wrappers: ['(props) => <i>{props.a}</i>', 'const @ = memo($);'],
  calls: ['(props) => <i>{props.a}</i>', 'function @(props) { return c ? $(props) : $(props); }'],
  subclasses: ['React.Component', 'class @ extends $ {}'],
  'namespace aliases': ['React', 'const @ = $;'],
  statics: [
    '() => <i />',
    'const @ = () => <i />; @.propTypes = $.propTypes; @.defaultProps = { ...$.defaultProps, ...$.defaultProps };',
  ],
};
const TYPE_LINKS = {
  'type aliases': 'type @ = $;',
  unions: 'type @ = $ | $;',
  intersections: 'type @ = $ & $;',
  interfaces: 'interface @ extends $, $ {}',
  'member types': 'type @ = { a: $; b: $ };',
  'utility types': "type @ = Omit<$, 'b'> & Partial<$>;",
  generics: 'type @<T = 1> = $<[T, T]> & $<T>;',
};

const linked = (count, link, first = 1) =>
  times(count, (i) =>
    link
      .replaceAll('@', `V${(i + first) % (count + first)}`)
      .replace(/\$(?!\{)/g, `V${(i + count + 2 * first - 1) % (count + first)}`),
  );

const usesOf = (name) =>
  `${name}.useState(); ${name}(props); useEffect(() => { ${name}; }, [${name}]); B.propTypes = ${name}; B.defaultProps = ${name};
  if (${name}) return ${name};
  return <${name}.Provider value={${name}}><${name} /><a target="_blank" key={${name}} href={${name}} style={${name}} onClick={${name}} {...${name}}>{${name} && <i />}{${name}}{${name}.a}</a></${name}.Provider>;`;

/** Flat files whose declarations form a chain of `count` links, or a ring. */
export function chains(count) {
  const values = Object.entries(VALUE_LINKS).flatMap(([name, [first, link]]) => {
    const chain = `const V0 = ${first};\n${linked(count, link)}`;
    const component = (body, last) =>
      `function A(props) {\n${body}\n${usesOf(last)}\n}\nconst B = (p) => <p>{p.a}</p>;`;
    return [
      [`${name} in a component`, component(chain, `V${count}`)],
      [
        `${name} in a module`,
        `${chain}\n${component('', `V${count}`)}\nA.propTypes = V${count};\nexport default V${count};`,
      ],
      [`a ring of ${name}`, component(linked(3, link, 0), 'V0')],
    ];
  });
  const types = Object.entries(TYPE_LINKS).flatMap(([name, link]) => [
    [`typed ${name}`, typed(`V${count}`, `type V0 = { a: number };\n${linked(count, link)}`)],
    [`a ring of typed ${name}`, typed('V0', linked(3, link, 0))],
  ]);
  return Object.fromEntries([...values, ...types].map(([name, code]) => [name, HEAD + code]));
}

/** Flat files with `n` of one thing. */
export const WIDE = {
  'elements on one line': (n) =>
    `const A = (p) => <div>${times(n, (i) => `<b z="1" a={p.a${i}} >it's</b>`, '')}</div>;`,
  'statements on one line': (n) => times(n, (i) => `x${i} = <b z="http://a"  a={ 1 }></b>;`, ''),
  'tags that close on the next line': (n) => `x = [${times(n, () => '<b z a\n/>', ',')}];`,
  attributes: (n) => `<a ${times(n, (i) => `p${n - i}={ x } /* ${i} */`)} />;`,
  'attributes on one line': (n) => `<a ${times(n, (i) => `p${n - i}={x} {...y${i}}`, '  ')} />;`,
  'list items': (n) => `x = [${times(n, (i) => `<b key="${i >> 1}" />`, ',\n')}];`,
  'text lines': (n) => `<p>\n${times(n, () => `it's "a" > b`)}\n</p>;`,
  'spaces in text': (n) => `<p>a${' '.repeat(n * 10)}b{" "}${'\n'.repeat(n * 10)}<b />${' '.repeat(n * 10)}{x}</p>;`,
  comments: (n) =>
    `<a z\n${times(n, (i) => `// ${i}`)}\nb />;\n${times(n, () => '// eslint-disable-next-line react/jsx-key\n[<b />];')}`,
  'directives on one line': (n) => times(n, () => '/* eslint-disable-line react/no-danger */[<b />];', ''),
  'configuring comments': (n) =>
    times(n, (i) => `/* eslint react/jsx-max-depth: [2, { max: ${i} }] */ /* global g${i} */`),
  'function components': (n) =>
    times(
      n,
      (i) =>
        `const A${i} = memo(({ a }) => <A${i + 1} b={a && <i />} />);\nA${i}.propTypes = { a: PropTypes.any };\nA${i}.displayName = 'A';`,
    ),
  'class components': (n) =>
    times(
      n,
      (i) => `class A${i} extends React.Component<P> { state = { a: 1 }; render() { return <p>{this.props.a}</p>; } }`,
    ),
  'inner components': (n) =>
    `function A(p) {\n${times(n, (i) => `const B${i} = () => <b>{p.a${i}}</b>;`)}\nreturn <p />; }`,
  'components of one name': (n) => times(n, () => 'var A = (p) => <A>{p.a}</A>;\nA.propTypes = { b: PropTypes.any };'),
  'components of one type': (n) =>
    `type P = { ${times(20, (i) => `a${i}?: number;`)} };\n${times(n, (i) => `const A${i} = (p: P) => <p>{p.a1 && <i />}</p>;`)}`,
  'prop types': (n) =>
    `const A = (p) => <p>\n${times(n, (i) => `{p.b${i}}{p.a${i}}`)}</p>;\nA.propTypes = {\n${times(n, (i) => `a${n - i}: PropTypes.bool,`)} };\nA.defaultProps = {\n${times(n, (i) => `c${n - i}: 1,`)} };`,
  'typed props': (n) =>
    `interface P {\n${times(n, (i) => `a${n - i}?: number;`)} }\nfunction A({ ${times(n, (i) => `a${i} = {}`, ',')} }: P) { return <p>\n${times(n, (i) => `{a${i} && <i />}`)}</p>; }`,
  'union members': (n) =>
    `type P = ${times(n, (i) => `{ a${i}: ${i} }`, ' | ')};\nconst A = (p: P) => <p>{p.a1 && <i />}</p>;`,
  'merged interfaces': (n) =>
    `${times(n, (i) => `interface P { a${i}: number }`)}\nconst A = (p: P) => <p>{p.a1 && <i />}</p>;`,
  methods: (n) =>
    `class A extends React.Component {\nstate = { ${times(n, (i) => `s${i}: 1`, ',')} };\n${times(n, (i) => `m${i}(p) { this.setState({ t${i}: this.state.s${i} }); this.m${i + 1}(this.props.a${i}); }`)}\nrender() { return <p />; } }`,
  hooks: (n) =>
    `function A(p) {\n${times(n, (i) => `const [a${i}, b${i}] = useState(); useEffect(() => { b${i}(a${i} + p.c${i}); }, []);`)}\nreturn <p />; }`,
  'refs, setters and writes': (n) =>
    `function A(p) {\n${times(n, (i) => `const r${i} = useRef(); const [a${i}, b${i}] = useState(); const f${i} = () => { r${i}.current = a${i}; b${i}(1); p.c = Date.now(); f${i + 1}(); }; useEffect(() => f${i}(), []); if (p.d) f${i}();`)}\nreturn <p />; }`,
  'effects of one function': (n) =>
    `function A(p) { const r = useRef(); const [, set] = useState(); const f = () => {\n${times(n, (i) => `if (r.current) set(${i});`)} };\n${times(n, () => 'useEffect(f);')} }`,
  'results of one function': (n) =>
    `function A(p) { let v; const f = () => {\n${times(n, () => 'if (p.a) return () => { v = 1; };')} };\n${times(n, (i) => `const B${i} = f(); g(<B${i} />);`)} }`,
  'hooks after returns': (n) =>
    `function A(p) {\n${times(n, (i) => `if (p.a${i}) return <i>{p.b && <b />}</i>; useState();`)}\n}`,
  dependencies: (n) =>
    `function A(p) {\n${times(n, (i) => `const a${i} = {};`)}\nuseEffect(() => { ${times(n, (i) => `f(a${i}, p.b${i});`)} }, [${times(n, (i) => `a${2 * i}`, ',')}]); }`,
  cases: (n) =>
    `function A(p) { switch (p.a) {\n${times(n, (i) => `case ${i}: useState(); return <i>{p.a && <b />}</i>;`)} } }`,
  'writes of one variable': (n) =>
    `function A(p) { let a = 0;\n${times(n, (i) => `a = ${i}; f(<b style={a} key={a} onClick={a}>{a && <i />}</b>);`)}\nreturn a; }`,
  'calls of one component': (n) =>
    `const B = (p) => <b>{p.a}</b>;\nfunction A(p) {\n${times(n, () => 'B(p); f(<B render={B} />);')}\nreturn <p />; }`,
  imports: (n) => `${times(n, (i) => `import { A${i} } from 'm${i}';`)}\n${times(n, (i) => `<A${i}><>x</></A${i}>;`)}`,
};

export const wide = (name, count) => HEAD + WIDE[name](count);
