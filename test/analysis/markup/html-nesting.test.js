import test from 'ava';
import { createElement } from 'react';
import { nestingWarner } from '../../support/react-warnings.js';
import { lintWith } from '../../support/rule-tests.js';

const words = (list) => list.trim().split(/\s+/);

const CONTAINERS = words(`
  a address article aside blockquote button caption center colgroup dd desc details dialog dir div dl dt em fieldset
  figcaption figure footer foreignObject form h1 h2 h6 header hgroup label legend li main marquee menu nav nobr object ol
  optgroup option p pre rt ruby section select span summary svg table tbody td template tfoot th thead tr ul video
`);
const LEAVES = words('br col hr img input rp frame text');

/** What each part of a table must stand in. */
const ROW = ['table', 'tbody', 'tr'];
const HOMES = { caption: 1, colgroup: 1, tbody: 1, thead: 1, tfoot: 1, tr: 2, td: 3, th: 3 };
const atHome = (type) => [...ROW.slice(0, HOMES[type] ?? 0), type];

/** Each ancestor that stays open, with an element that closes it. */
const CLOSERS = words('p>div p>form a>a button>button form>form nobr>nobr li>li dd>dt dt>dd dd>dd h1>h2');

/** Every pair of a parent and a child, and every container between an ancestor and its closer. */
const chains = [
  ...CONTAINERS.flatMap((parent) => [...CONTAINERS, ...LEAVES].map((child) => [...atHome(parent), child])),
  ...CLOSERS.map((pair) => pair.split('>')).flatMap(([outer, inner]) =>
    CONTAINERS.map((between) => [outer, ...atHome(between), inner]),
  ),
].map((chain) => ['html', 'body', ...chain]);
for (const child of words('head body div text')) chains.push(['html', child], ['html', 'head', child]);

const asJsx = ([type, ...rest], name = (one) => one) =>
  type === 'text' ? 'Text' : rest.length ? `<${name(type)}>${asJsx(rest, name)}</${name(type)}>` : `<${name(type)} />`;

const asElement = ([type, ...rest]) =>
  type === 'text' ? ['Text'] : createElement(type, null, ...(rest.length ? [asElement(rest)] : []));

/** For each chain, the findings as `inner in outer`. */
async function verdicts(code) {
  const { messages } = await lintWith('fastreact/no-invalid-dom-nesting', code);
  const found = chains.map(() => []);
  for (const { line, message } of messages) {
    const [, inner = 'text', outer] = /^(?:`<(\w+)>`|Text) cannot be .*?`<(\w+)>`/.exec(message);
    found[line - 1].push(`${inner} in ${outer}`);
  }
  return found.map((list) => list.sort());
}

test('React warns of just the nestings that are reported, be they written as elements or as components', async (t) => {
  const expected = await verdicts(chains.map((chain) => `${asJsx(chain)};`).join('\n'));
  t.true(expected.filter((list) => list.length > 0).length > 1000);
  t.true(expected.filter((list) => list.length === 0).length > 1000);

  // A copy of React serves for as long as it has not given a warning that is due. A warning that is not due fails the test.
  const copies = [];
  const differing = chains.flatMap((chain, i) => {
    let copy = copies.find(({ given }) => !expected[i].some((warning) => given.has(warning)));
    if (expected[i].length === 0) copy = copies.silent ??= { warn: nestingWarner(), given: new Set() };
    if (!copy) copies.push((copy = { warn: nestingWarner(), given: new Set() }));
    const warnings = copy.warn(asElement(chain)).sort();
    for (const warning of warnings) copy.given.add(warning);
    const ours = [...new Set(expected[i])];
    return String([...new Set(warnings)]) === String(ours)
      ? []
      : `${chain.join('>')}: React [${warnings}], we [${ours}]`;
  });
  t.deepEqual(differing, []);

  const wrapper = (type) => `W${type}`;
  const wrappers = [...new Set(chains.flat())].map(
    (type) => `const ${wrapper(type)} = (props) => <${type} {...props} />;`,
  );
  t.deepEqual(
    await verdicts([...chains.map((chain) => `${asJsx(chain, wrapper)};`), ...wrappers].join('\n')),
    expected,
  );
});
