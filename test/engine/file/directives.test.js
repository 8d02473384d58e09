import test from 'ava';
import { lintText } from '#src/index.js';

const DOM = 'react/no-find-dom-node';
const REFS = 'react/no-string-refs';
const FAULTS = 'findDOMNode(<b ref="x" />);';

async function findings(lines, options) {
  const config = { rules: { [DOM]: 'error', [REFS]: 'error' }, settings: { react: { version: '18.0.0' } } };
  const { messages } = await lintText(lines.join('\n'), { config, ...options });
  return messages.map((m) => `${m.line} ${m.ruleId ?? m.message}`);
}

for (const tool of ['eslint', 'fastreact']) {
  test(`${tool}: disables a line and the next line`, async (t) => {
    const lines = [
      `${FAULTS} // ${tool}-disable-line`,
      `// ${tool}-disable-next-line no-console, "${DOM}" -- why not, ${REFS}`,
      FAULTS,
      `/* ${tool}-disable-next-line\n${REFS} */`,
      FAULTS,
    ];
    t.deepEqual(await findings(lines), [`3 ${REFS}`, `6 ${DOM}`]);
  });

  test(`${tool}: disables and enables regions, for all rules or for one`, async (t) => {
    const lines = [`/* ${tool}-disable */`, FAULTS, `/* ${tool}-enable ${DOM} */`, FAULTS, `/* ${tool}-enable */`];
    t.deepEqual(await findings([...lines, `/* ${tool}-disable ${DOM} */`, FAULTS]), [`4 ${DOM}`, `7 ${REFS}`]);
  });

  test(`${tool}: configures rules, and passes over those of other tools`, async (t) => {
    const comment = `/* ${tool} quotes: [2, 'single'], ${DOM}: off, "${REFS}": [1, { noTemplateLiterals: true }] */`;
    t.deepEqual(await findings([comment, 'findDOMNode(<b ref={`x`} />);']), [`2 ${REFS}`]);
  });
}

test('a line comment opens no region, and text that looks like a comment is none', async (t) => {
  const lines = ['// eslint-disable', 'const a = "/* eslint-disable */", b = <p>/* eslint-disable */</p>;', FAULTS];
  t.deepEqual(await findings(lines), [`3 ${DOM}`, `3 ${REFS}`]);
});

test("a directive that names only another tool's rules disables nothing", async (t) => {
  t.deepEqual(await findings([`${FAULTS} // eslint-disable-line no-undef`]), [`1 ${DOM}`, `1 ${REFS}`]);
});

test('comments are ignored on request', async (t) => {
  t.is((await findings([`/* eslint-disable */ /* eslint ${DOM}: 0 */`, FAULTS], { inlineConfig: false })).length, 2);
});

test('a wrong configuration comment is a finding', async (t) => {
  const [finding] = await findings([`/* eslint ${DOM}: sometimes */`]);
  t.regex(finding, /^1 This comment cannot be applied. The severity of react\/no-find-dom-node must be/);
});

test('a global comment declares and withdraws names', async (t) => {
  const rules = { 'react/jsx-no-undef': ['error', { allowGlobals: true }] };
  const lines = ['/* global A, B : writable, C:off */', '<A><B /></A>;', '<C />;'];
  t.deepEqual(await findings(lines, { config: { rules, globals: { C: true } } }), ['3 react/jsx-no-undef']);
});

test('unused directives are judged only for our rules', async (t) => {
  const lines = [
    `findDOMNode(a); // eslint-disable-line ${DOM}, ${REFS}, no-console`,
    'a; // eslint-disable-line',
    'a; // fastreact-disable-line',
  ];
  t.deepEqual(await findings(lines, { reportUnusedDisableDirectives: true }), [
    `1 Unused eslint-disable-line directive: it hides no finding of ${REFS}.`,
    '3 Unused fastreact-disable-line directive: it hides nothing.',
  ]);
});
