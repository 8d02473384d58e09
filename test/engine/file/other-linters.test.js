import test from 'ava';
import { lintText } from '#src/index.js';
import { COMMENTED, RULES } from '../../support/other-linters-comments.js';

const config = { rules: Object.fromEntries(RULES.map((name) => [name, 'error'])) };

const lint = async (code, options) => (await lintText(code, { filename: 'a.jsx', config, ...options })).messages;

/** The lines that end in `// reported`, and no others, must have a finding. */
async function marked(t, code) {
  const expected = code.split('\n').flatMap((line, i) => (line.endsWith('// reported') ? [i + 1] : []));
  const messages = await lint(code, { reportUnusedDisableDirectives: true });
  t.deepEqual(
    messages.map(({ line, ruleId, message }) => (ruleId ? line : message)),
    expected,
  );
}

for (const [title, code] of Object.entries(COMMENTED)) test(title, (t) => marked(t, code));

test("ESLint's comments may name a rule as oxlint or @eslint-react does, but not without a prefix", (t) =>
  marked(
    t,
    `
    [<a />]; // eslint-disable-line @eslint-react/no-missing-key
    [<a />]; // eslint-disable-line react/jsx-key, react-x/no-missing-key
    <img />; // eslint-disable-line jsx_a11y/alt-text
    // eslint-disable-next-line alt-text, other/alt-text
    <img />; // reported`,
  ));

test("other linters' comments are never unused, leave ESLint's used, and can be ignored", async (t) => {
  await marked(
    t,
    `
    // oxlint-disable-next-line jsx-key
    // biome-ignore lint/correctness/useJsxKeyInIterable: why
    0;
    // oxlint-disable-next-line
    [<a />]; // eslint-disable-line react/jsx-key
    '// oxlint-disable';
    <img />; // reported`,
  );
  t.is((await lint('// oxlint-disable\n<img />;', { inlineConfig: false })).length, 1);
});

test('what comments tell ESLint about a plugin that is left to it changes nothing', async (t) => {
  const code = `/* eslint jsx-a11y/alt-text: [2, { unknown: 1 }], jsx-a11y/lang: 2 */
    <html lang="none" />; // eslint-disable-line @next/next/no-img-element, react-hooks/refs, jsx-a11y/scope`;
  const found = async (rules) =>
    (
      await lint(code.replace(rules['jsx-a11y/scope'] ? /\[2.*\]/ : /^$/, '0'), {
        config: { rules },
        reportUnusedDisableDirectives: true,
      })
    ).map(({ ruleId, severity, message }) => `${severity} ${ruleId ?? message}`);
  t.deepEqual(await found({ 'react/jsx-key': 2, 'react-hooks/rules-of-hooks': 2 }), []);
  t.deepEqual(await found({ 'jsx-a11y/scope': 1 }), [
    '2 jsx-a11y/lang',
    '1 Unused eslint-disable-line directive: it hides no finding of jsx-a11y/scope.',
  ]);
});
