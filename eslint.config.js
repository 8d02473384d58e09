import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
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
  'engine',
  'report',
  'integrations',
  'cli',
];

// These run in a browser too.
const PORTABLE = ['syntax', 'analysis', 'rules', 'engine/file'];

function boundary(folder) {
  const below = LAYERS.slice(LAYERS.indexOf(folder.split('/')[0]) + 1);
  const patterns = [{ regex: `^(\\.\\./)+(${below.join('|')})/`, message: 'Imports point up the layers, never down.' }];
  if (PORTABLE.includes(folder)) {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This code runs in a browser too.' });
  }
  const restrictedGlobals = PORTABLE.includes(folder) ? ['process', 'Buffer'] : [];
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...restrictedGlobals],
    },
  };
}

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
  [...LAYERS.slice(0, -1), 'engine/file'].map(boundary),
);
