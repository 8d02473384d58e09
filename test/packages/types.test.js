import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { rules } from '#src/rules/index.generated.js';
import { project, ROOT } from '../support/project.js';
import { flatPackages, newestPackages } from './eslint-versions.js';

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [], noEmit: true };

/** A project that has our manifest and declarations, and none of our dependencies. */
function consumer(t, files) {
  const declarations = fs
    .readdirSync(path.join(ROOT, 'dist'), { recursive: true })
    .filter((name) => name.endsWith('.d.ts'));
  const shipped = ['package.json', ...declarations.map((name) => `dist/${name}`)].map((name) => [
    `node_modules/fastreact/${name}`,
    fs.readFileSync(path.join(ROOT, name)),
  ]);
  return project(t, { ...Object.fromEntries(shipped), ...files });
}

/** Each error as `file:line`, with its text. */
function errorsOf(folder, names, options) {
  const program = ts.createProgram(names.map(folder.path), { ...OPTIONS, ...options });
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    place: `${path.basename(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
    text: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

const IMPORT = "import { defineConfig, lintFiles, lintText } from 'fastreact';\n";

test("the options of every rule's examples have their types", (t) => {
  const configs = rules.flatMap(({ name, examples }) =>
    [...examples.wrong, ...examples.right].map(({ options = [], settings }) =>
      JSON.stringify({ extends: ['recommended', './base.json'], rules: { [name]: ['warn', ...options] }, settings }),
    ),
  );
  const folder = consumer(t, {
    'good.mts': `${IMPORT}${configs.map((config) => `defineConfig(${config});\n`).join('')}
      const line: number | undefined = (await lintText('', { fix: true })).messages[0]?.line;
      const count: number = (await lintFiles(['src'], { config: defineConfig({}) })).length;`,
  });
  t.deepEqual(errorsOf(folder, ['good.mts']), []);
});

test('wrong names, severities and options do not compile', (t) => {
  const wrong = [
    "{ rules: { 'react/jsx-kye': 'error' } }",
    "{ rules: { 'react/jsx-key': 'on' } }",
    "{ rules: { 'react/jsx-key': ['error', { warnOnDuplicate: true }] } }",
    "{ rules: { 'react/jsx-key': ['error', { warnOnDuplicates: 'yes' }] } }",
    "{ rules: { 'react/jsx-key': ['error', {}, {}] } }",
    "{ overrides: [{ files: '*.tsx', rules: { 'react/jsx-boolean-value': ['error', 'sometimes'] } }] }",
    '{ overrides: [{ rules: {} }] }',
    "{ settings: { react: { verison: '18' } } }",
    "{ ignore: ['dist'] }",
  ];
  const folder = consumer(t, { 'bad.mts': IMPORT + wrong.map((config) => `defineConfig(${config});\n`).join('') });
  t.deepEqual(
    errorsOf(folder, ['bad.mts']).map(({ place }) => place),
    wrong.map((_, i) => `bad.mts:${i + 2}`),
  );
});

test('an editor completes presets, rule names and options', (t) => {
  const text = `${IMPORT}defineConfig({ extends: ['A'], rules: { 'react/jsx-key': ['error', { B }], 'C' } });`;
  const file = consumer(t, { 'a.mts': text }).path('a.mts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(fs.readFileSync(name, 'utf8')),
  });
  const offers = (mark) =>
    service.getCompletionsAtPosition(file, text.lastIndexOf(mark)).entries.map(({ name }) => name);
  t.true(offers('A').includes('react/jsx-runtime'));
  t.true(offers('B').includes('warnOnDuplicates'));
  t.true(offers('C').includes('react-hooks/exhaustive-deps'));
});

test('the types of every entry point declare its exports, and need only peers', async (t) => {
  const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  // Importing `register` would install its hooks in this process.
  const entries = Object.keys(exports).filter((key) => exports[key].types && key !== './register');
  const lines = ["import 'fastreact/register';"];
  for (const [i, key] of entries.entries()) {
    const name = path.posix.join('fastreact', key);
    const members = Object.keys(await import(name)).map((member) => `entry${i}['${member}']`);
    lines.push(`import * as entry${i} from '${name}';`, `void [${members}];`);
  }
  const folder = consumer(t, {
    'all.mts': lines.join('\n'),
    'node_modules/vite/package.json': { types: 'index.d.ts' },
    'node_modules/vite/index.d.ts': 'export interface Plugin { name: string }',
  });
  t.deepEqual(errorsOf(folder, ['all.mts']), []);
});

for (const [version, packages] of Object.entries({ 9: flatPackages, 10: newestPackages })) {
  test(`the plugin fits the types of ESLint ${version}`, async (t) => {
    const folder = consumer(t, {
      'eslint.config.mts': `import { defineConfig } from 'eslint/config';
        import fastreact, { withFastreact } from 'fastreact/eslint';
        const own = defineConfig(fastreact.configs.recommended, { plugins: fastreact.plugins }, fastreact.configs.off);
        export default defineConfig(withFastreact(own));`,
    });
    fs.symlinkSync(path.join(await packages(), 'eslint'), folder.path('node_modules/eslint'), 'junction');
    t.deepEqual(errorsOf(folder, ['eslint.config.mts'], { skipLibCheck: true }), []);
  });
}
