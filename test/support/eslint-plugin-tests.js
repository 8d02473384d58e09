// What the ESLint plugin must do under every version of ESLint.
import { allPlugins, configs, plugins, withFastreact } from '../../dist/eslint.js';
import { lintText } from '../../dist/index.js';
import { rules as definitions } from '#src/rules/index.generated.js';
import { project } from './project.js';

const jsx = { files: ['**/*.{js,jsx,vue}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
const places = (messages) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`);

/** `load` gives the `eslint` module, and `loadParser` typescript-eslint's parser. */
export function testEslintPlugin(test, load, loadParser) {
  async function lint(code, config, { filePath = 'a.jsx', ...options } = {}) {
    const { ESLint } = await load();
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: [jsx, ...config], ...options });
    return (await eslint.lintText(code, { filePath }))[0];
  }

  test('every rule gives the findings, fixes and suggestions of `lintText` on its examples', async (t) => {
    const { Linter } = await load();
    const languageOptions = { parser: await loadParser() };
    const facts = ({ ruleId, messageId, message, line, column, endLine, endColumn, fix, suggestions }) => [
      [ruleId, messageId, message, line, column, endLine, endColumn, fix],
      suggestions?.map((one) => [one.messageId, one.desc, one.fix]),
    ];
    for (const { name, examples } of definitions) {
      for (const example of examples.wrong) {
        const { code = example, options = [], settings = {}, filename = 'example.jsx' } = example;
        const config = { rules: { [name]: ['error', ...options] }, settings };
        const { messages } = await lintText(code, { filename, config });
        const inside = new Linter().verify(
          code,
          { files: ['**/*.*'], plugins: allPlugins, languageOptions, ...config },
          filename,
        );
        t.deepEqual(inside.map(facts), messages.map(facts), name);
      }
    }
  });

  test('severities, options and comments are those of ESLint', async (t) => {
    const code = `/* eslint react/jsx-boolean-value: ["warn", "always"] */
      rows.map(() => <a hidden />);
      rows.map(() => <a />); // eslint-disable-line react/jsx-key
      // eslint-disable-next-line react-hooks/rules-of-hooks
      useState();
      useState();`;
    const { messages } = await lint(code, [configs.recommended]);
    t.deepEqual(
      messages.map(({ line, ruleId, severity }) => [line, ruleId, severity]),
      [
        [2, 'react/jsx-key', 2],
        [2, 'react/jsx-boolean-value', 1],
        [6, 'react-hooks/rules-of-hooks', 2],
      ],
    );
  });

  test('ESLint applies the fixes, after a byte-order mark and astral characters too', async (t) => {
    const rules = { 'react/self-closing-comp': 2, 'react/jsx-boolean-value': 2, semi: 2 };
    const { output } = await lint('\ufeff"😀";\r\n<A b={true}></A>', [{ plugins, rules }], { fix: true });
    t.is(output, '\ufeff"😀";\r\n<A b />;');
  });

  test('settings and globals come from ESLint, and the React version from the package', async (t) => {
    const rules = { 'react/react-in-jsx-scope': 2, 'react/no-deprecated': 2 };
    const code = 'React.createClass({});\n<a />;';
    const { root } = project(t, { 'package.json': { dependencies: { react: '15.0.0' } } });
    const found = async (more) => places((await lint(code, [{ plugins, rules, ...more }], { cwd: root })).messages);
    t.deepEqual(await found({}), ['2 react/react-in-jsx-scope']);
    t.deepEqual(
      await found({ settings: { react: { version: '18' } }, languageOptions: { globals: { React: true } } }),
      ['1 react/no-deprecated'],
    );
  });

  test('one pass serves all rules, and each run has its own', async (t) => {
    const { Linter } = await load();
    let passes = 0;
    const settings = {
      react: {
        get pragma() {
          return void passes++;
        },
      },
    };
    const count = (rules) => {
      passes = 0;
      new Linter().verify('<a />', { ...jsx, plugins, settings, rules }, 'a.jsx');
      return passes;
    };
    const one = count({ 'react/jsx-key': 2 });
    t.true(one > 0);
    t.is(count({ 'react/jsx-key': 2, 'react/no-danger': 2, 'react-hooks/rules-of-hooks': 2 }), one);

    const linter = new Linter();
    const verify = (code, rules) =>
      places(linter.verify(code, { ...jsx, plugins: { ...plugins, r: plugins.react }, rules }, 'a.jsx'));
    const twice = { 'react/jsx-boolean-value': [2, 'always'], 'r/jsx-boolean-value': [2, 'never'] };
    t.deepEqual(verify('<a b />;\n<a b={true}></a>', twice), ['1 react/jsx-boolean-value', '2 r/jsx-boolean-value']);
    t.deepEqual(verify(linter.getSourceCode(), { 'react/self-closing-comp': 2 }), ['2 react/self-closing-comp']);
  });

  test('JSX counts as a use of its variables', async (t) => {
    const code = "import React from 'react';\nimport { A, b, div } from 'x';\n<A><b.C /><div /></A>;";
    const { messages } = await lint(code, [configs['react/recommended'], { rules: { 'no-unused-vars': 2 } }]);
    t.deepEqual(
      messages.map(({ message }) => message),
      ["'div' is defined but never used."],
    );
  });

  test('a wrong option is named', async (t) => {
    const rules = { 'react/jsx-key': [2, { warnOnDuplicate: true }] };
    await t.throwsAsync(lint('', [{ plugins, rules }]), { message: /Did you mean "warnOnDuplicates"\?/ });
  });

  test('a file that fastreact cannot parse is reported once, unless it is no JavaScript', async (t) => {
    const parser = await loadParser();
    const blind = { parseForESLint: (text, options) => parser.parseForESLint(text.replace(/\S/g, ' '), options) };
    const config = [configs.recommended, { languageOptions: { parser: blind } }];
    const { messages } = await lint('<a>', config);
    t.is(messages.length, 1);
    t.regex(messages[0].message, /^fastreact: Parsing error/);
    t.deepEqual((await lint('<a>', config, { filePath: 'a.vue' })).messages, []);
  });

  test('`off` silences our rules, and keeps their comments and the uses of variables', async (t) => {
    const code = "import A from 'a';\n[<A />];\n[<a />]; // eslint-disable-line react/jsx-key\ndebugger;";
    const others = { rules: { 'no-unused-vars': 2, 'no-debugger': 2 } };
    const { messages, output } = await lint(code, [configs['react/all'], others, configs.off], { fix: true });
    t.deepEqual(places(messages), ['4 no-debugger']);
    t.is(output, undefined);
  });

  test('`withFastreact` takes over the rules that it has, and leaves the others', async (t) => {
    const theirs = { create: (context) => ({ Program: (node) => context.report({ node, message: 'theirs' }) }) };
    const shared = {
      plugins: { react: { rules: { 'jsx-key': theirs } }, 'react-hooks': { rules: { fbt: theirs } } },
      rules: { 'react/jsx-key': 2, 'react-hooks/fbt': 2 },
    };
    const { messages } = await lint('0;\nrows.map(() => <a />);', withFastreact([[shared], configs.recommended]));
    t.deepEqual(places(messages), ['1 react-hooks/fbt', '2 react/jsx-key']);
  });

  /** A plugin whose one rule reports every file. */
  const pluginWith = (name) => ({
    rules: {
      [name]: {
        meta: { schema: false },
        create: (context) => ({ Program: (node) => context.report({ node, message: 'theirs' }) }),
      },
    },
  });
  const whose = ({ messages }) =>
    messages.map(({ ruleId, message }) => `${ruleId} ${message === 'theirs' ? 'theirs' : 'ours'}`);

  test('`plugins`, `recommended` and `off` leave the real jsx-a11y plugin alone, and `off-all` does not', async (t) => {
    const real = { plugins: { 'jsx-a11y': pluginWith('alt-text') }, rules: { 'jsx-a11y/alt-text': 2 } };
    for (const ours of [[{ plugins }], [configs.recommended], [configs.off], withFastreact([])])
      t.deepEqual(whose(await lint('<img />;', [real, ...ours])), ['jsx-a11y/alt-text theirs']);
    t.deepEqual(whose(await lint('<img />;', [real, configs['off-all']])), []);
  });

  test('`withFastreact` takes over jsx-a11y, also where it is registered again outside', async (t) => {
    const real = { plugins: { 'jsx-a11y': pluginWith('alt-text') }, rules: { 'jsx-a11y/alt-text': 2 } };
    const config = [...withFastreact([real, configs['jsx-a11y/recommended']]), real];
    t.deepEqual(whose(await lint('<img />;', config)), ['jsx-a11y/alt-text ours']);
  });

  test('`withFastreact` leaves a rule with options that we lack, or that needs the compiler', async (t) => {
    const real = {
      plugins: { 'react-refresh': pluginWith('only-export-components'), 'react-hooks': pluginWith('gating') },
      rules: { 'react-refresh/only-export-components': [2, { checkJS: 'always' }], 'react-hooks/gating': 2 },
    };
    t.deepEqual(whose(await lint('0;', withFastreact([real]))), [
      'react-refresh/only-export-components theirs',
      'react-hooks/gating theirs',
    ]);
  });

  test("a framework's preset brings its plugins and globals", async (t) => {
    const { messages } = await lint("<img alt='' src='/a.png' />;\nlocation.assign('/about');", [configs.next]);
    t.deepEqual(places(messages), [
      '1 @next/next/no-img-element',
      '2 @next/next/no-location-assign-relative-destination',
    ]);
  });
}
