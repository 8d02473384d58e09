import test from 'ava';
import { FallbackParser, GuardedParser } from '#src/syntax/parser-policy.js';
import { ParseError } from '#src/syntax/parser.js';

const taking = (tree) => ({ parse: () => tree });
const refusing = (message, offset, failure) => ({
  parse() {
    throw new ParseError(message, offset, failure);
  },
});
const never = () => {
  throw new Error('the fallback was made');
};

test('the fallback is not made for plain JavaScript, for TypeScript, or past a limit', (t) => {
  t.is(new FallbackParser(taking('first'), never).parse('a', 'js'), 'first');
  t.throws(() => new FallbackParser(refusing('wrong', 1), never).parse('a', 'ts'), { message: 'wrong' });
  t.throws(() => new FallbackParser(refusing('deep', 1, 'limit'), never).parse('// @flow', 'js'), { message: 'deep' });
});

test('the fallback gets what the first parser refuses, and what has the pragma', (t) => {
  t.is(new FallbackParser(refusing('wrong', 1), () => taking('second')).parse('a', 'js'), 'second');
  t.is(new FallbackParser(taking('first'), () => taking('second')).parse('// @flow', 'js'), 'second');
  t.is(new FallbackParser(taking('first'), () => refusing('wrong', 1)).parse('// @flow', 'js'), 'first');
});

test('of two errors, the one further in is reported', (t) => {
  const errorAt = (offset) =>
    t.throws(() => new FallbackParser(refusing('first', 5), () => refusing('second', offset)).parse('a', 'js'));
  t.deepEqual(
    [4, 5, 6].map((offset) => errorAt(offset).message),
    ['first', 'first', 'second'],
  );
});

test("a guarded parser never sees a text past the guard's limits, and otherwise has the last word", (t) => {
  t.throws(() => new GuardedParser(refusing('deep', 1, 'limit'), { parse: never }).parse('a', 'js'), {
    message: 'deep',
  });
  t.is(new GuardedParser(refusing('wrong', 1), taking('stock')).parse('a', 'js'), 'stock');
  t.throws(() => new GuardedParser(taking('guard'), refusing('wrong', 1)).parse('a', 'js'), { message: 'wrong' });
});
