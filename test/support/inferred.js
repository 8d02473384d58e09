import test from 'ava';
import { falsyValuesAt } from '#src/analysis/types/inference.js';
import { sourceFile } from './source-file.js';

const NAMES = ['number', 'bigint', 'string', 'node', 'unknown'];

/** In the code, `is(value, 'number')` states which rendered falsy values the inference finds; `'none'` is none. */
export function infers(title, code, filename = 'case.tsx') {
  test(title, (t) => {
    const file = sourceFile(code, filename);
    for (const call of file.tree.all('CallExpression').filter(({ callee }) => callee.raw === 'is')) {
      const [value, expected] = call.arguments;
      const flags = falsyValuesAt(file, value);
      t.is(NAMES.filter((_, bit) => flags & (1 << bit)).join(' ') || 'none', expected.value, call.raw);
    }
  });
}
