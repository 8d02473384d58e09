import test from 'ava';
import { testEslintPlugin } from '../support/eslint-plugin-tests.js';

testEslintPlugin(
  test,
  () => import('eslint'),
  async () => (await import('typescript-eslint')).parser,
);
