import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-key');

const ITER = 'missingIterKey';
const ARRAY = 'missingArrayKey';

reports('reports the result of a map callback', 'seats.map((seat) => «<Seat id={seat.id} />»);', ITER, {
  messages: ['`<Seat>` is rendered in a list, but has no `key` prop.'],
});
reports('reports through an optional call and a cast', 'seats?.map((s) => «<li />» as Node);', ITER, {
  filename: 'a.tsx',
});
reports(
  'reports flatMap and Array.from',
  'a.flatMap(() => «<i />»); Array.from(a, function () { return «<b />»; });',
  ITER,
);
reports('reports the right side of a returned &&', 'seats.map((s) => { return s.free && «<li />»; });', ITER);
reports('reports nested conditions', 'a.map((c) => (c.x ? <b key="x" /> : c.y ? c.z ?? «<i />» : «<u />»));', ITER);
reports(
  'reports returns in switch, try and loops',
  `blocks.map((block) => {
    switch (block.kind) { case 'rule': return «<hr />»; case 'text': return <p key={block.id} />; }
    for (const part of block.parts) { if (part) return «<i />»; }
    try { return «<b />»; } catch { return «<u />»; }
  });`,
  ITER,
);
reports(
  'reports a constant that is returned, once',
  'a.map((x) => { const row = «<li />»; return x ? row : row; });',
  ITER,
);
reports(
  'reports an element that is assigned inside one with a key',
  'a.map((x) => { let row; log(<li key={x} ref={() => { row = «<p />»; }} />); return row; });',
  ITER,
);
reports('reports a list inside an element with a key', 'a.map((x) => <ul key={x}>{x.map(() => «<li />»)}</ul>);', ITER);
reports('reports a named callback, once', 'function toRow() { return «<li />»; } a.map(toRow); b.map(toRow);', ITER);
accepts('accepts an element shared from outside the callback', 'const gap = <hr />; a.map(() => gap);');
accepts('accepts a constant that is wrapped', 'a.map((x) => { const body = <p />; return <li key={x}>{body}</li>; });');
accepts('accepts the returns of inner functions', 'a.map((x) => { const f = () => { return <p />; }; return f; });');
accepts(
  'accepts other methods and missing callbacks',
  'a.each(() => <p />); a.map(); a.map(...fs); a[map](() => <p />);',
);
reports('does not take a spread for a key', 'a.map((x) => «<li {...x} />»);', ITER);

reports('reports the items of an array', 'const bar = [«<Save />», , <Undo key="undo" />];', ARRAY);
reports('reports conditional items', 'const bar = [dirty && «<Save />», busy ? «<Wait />» : null];', ARRAY);
reports('reports an array that a callback returns', 'terms.map((t) => [«<dt />», «<dd />»]);', ARRAY);
reports('reports an array that is filtered', 'const bar = <p>{[«<Save />»].filter(Boolean)}</p>;', ARRAY);
reports('reports an array with one use that renders it', 'const a = [«<i />»]; a.length; <p>{a}</p>;', ARRAY);
reports('reports an exported array', 'export const a = [«<i />»]; a[0];', ARRAY);
reports('ends on a cycle of variables', 'var a = [«<i />»], b = a, a = b;', ARRAY);
accepts('accepts an array that is mapped', '[<Sun />, <Moon />].filter(Boolean).map((x, i) => <li key={i}>{x}</li>);');
accepts('accepts an array that is only indexed', 'const steps = [<One />, <Two />]; <main>{steps[at]}</main>;');
accepts('accepts an array that is destructured', 'const [on, off] = [<On />, <Off />];');
accepts('accepts an array that is looped over', 'for (const page of [<A />, <B />]) check(page);');
accepts(
  'accepts rows of data',
  "new Map([['a', <A />]]); Object.fromEntries(ids.map((id) => [id, <A />])); it.each([[<A />]]);",
);
accepts('accepts a tuple with a function', 'const pair = [<Dialog />, () => open()];');
accepts("accepts a hook's tuple", 'function useDialog() { return [open, <Dialog />]; }');
accepts('accepts an array spread into children', "React.createElement('p', null, ...[<A />, <B />]);");

accepts('accepts lists given to Children.toArray', 'React.Children.toArray([<A />, ...a.map(() => <B />)]);');
accepts('follows a list to Children.toArray', 'const rows = a.map(() => <li />); Children.toArray(rows);');
accepts(
  'follows toArray through imports and destructuring',
  "import { Children as Kids } from 'react'; const { toArray } = React.Children; Kids.toArray([<A />]); toArray([<A />]);",
);
accepts('accepts the callback of Children.map', 'Children.map(children, (child) => <li>{child}</li>);');
reports(
  'reports lists inside and after toArray',
  'Children.toArray([<p>{a.map(() => «<i />»)}</p>]); a.map(() => «<b />»);',
  ITER,
);

accepts('accepts fragments by default', 'a.map(() => <></>); [<></>];');
reports(
  'checkFragmentShorthand reports fragments',
  'a.map((x) => x && «<></>»); [«<></>»];',
  ['missingIterKeyUsePrag', 'missingArrayKeyUsePrag'],
  { options: [{ checkFragmentShorthand: true }] },
);
reports(
  'checkKeyMustBeforeSpread reports the element, the array or the parent',
  'a.map((x) => «<li {...x} key={x.id} />»); «[<li {...x} key="a" />]»; «<ul><li {...x} key="a" /><li key="b" {...x} /></ul>»;',
  'keyBeforeSpread',
  { options: [{ checkKeyMustBeforeSpread: true }] },
);
reports(
  'warnOnDuplicates compares values',
  `[<i «key="a"» />, <b «key={'a'}» />, <u key={a} />]; <><i «key={__proto__}» /><b «key={__proto__}» /></>;`,
  'nonUniqueKeys',
  { options: [{ warnOnDuplicates: true }] },
);
accepts(
  'warnOnDuplicates accepts keys that are new each time',
  '[<i key={n++} />, <i key={n++} />, <i key={id()} />, <i key={id()} />];',
  {
    options: [{ warnOnDuplicates: true }],
  },
);
reports('follows a function that is invoked at once', 'rows.map((row) => (() => «<tr />»)());', 'missingIterKey');
reports(
  'follows a variable that is set in branches',
  'rows.map((row) => { let item; if (row.wide) item = «<th />»; else item = <td key={row.id} />; return item; });',
  'missingIterKey',
);
accepts(
  'an element that is wrapped before it is returned needs no key',
  'rows.map((row) => { let item = <td />; item = <tr key={row.id}>{item}</tr>; return item; });',
);
