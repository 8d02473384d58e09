import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import path from 'node:path';
import ts from 'typescript-eslint';

// A folder imports only from those before it.
const LAYERS = [
  'runtime',
  'syntax',
  'analysis',
  'rules',
  'transforms',
  'config',
  'migrate',
  'disk',
  'results',
  'cache',
  'engine/file',
  'plugins',
  'engine/run',
  'engine/drivers',
  'report',
  'integrations',
  'cli',
];

// These run in a browser too.
const PORTABLE = ['syntax', 'analysis', 'rules', 'engine/file'];

// Beside `syntax/`, only these read the tree's records by index. Each is the hottest loop of its analysis.
const SCANS = [
  'analysis/**/*-scans',
  'analysis/accessibility/element-index',
  'analysis/components/{capitalised,plain-helpers}',
  'analysis/control-flow/{control-flow,expression-flow}',
  'analysis/functions/returns',
  'analysis/hooks/dependencies/captures',
  'analysis/scopes/{declarations,scopes}',
  'engine/file/rule-set',
];

const RECORD_READERS = /^((kind|role|flags|start|end|parent|after|spelling|child)At|(first|next)(OfKind|Spelled))$/;

const SOURCE = path.join(import.meta.dirname, 'src');

/** -1 for a file in no layer. */
const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(path.join(SOURCE, layer) + path.sep));

/** Holds imports of every form, `import()` and those of types included, to the order of `LAYERS`. */
const layers = {
  create({ filename, report }) {
    const own = layerOf(filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const other = layerOf(path.resolve(path.dirname(filename), source.value));
      if (own >= 0 && (other < 0 || other > own))
        report({ node: source, message: `${LAYERS[own]} may import only from the layers before it.` });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check,
      Program(node) {
        if (own < 0 && path.dirname(filename) !== SOURCE)
          report({ node, message: 'Give this folder a place in LAYERS.' });
      },
    };
  },
};

export default defineConfig(
  { ignores: ['**/dist', 'build', '**/target', 'test/fixtures', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**/*.ts'], plugins: { local: { rules: { layers } } }, rules: { 'local/layers': 'error' } },
  {
    files: PORTABLE.map((folder) => `src/${folder}/**/*.ts`),
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This code runs in a browser too.' }],
        },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/syntax/**', ...SCANS.map((scan) => `src/${scan}.ts`)],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `CallExpression > MemberExpression.callee[property.name=${RECORD_READERS}]`,
          'MemberExpression[property.name=/^(node|words|links)$/]:matches([object.name="tree"], [object.property.name="tree"])',
        ].map((selector) => ({ selector, message: 'Read nodes. A hot loop over records goes in a *-scans.ts file.' })),
      ],
    },
  },
);
