import test from 'ava';
import { nameMatcher } from '#src/rules/name-pattern.js';

const NAMES = ['Icon', 'IconHome', 'Icons.Home', 'HomeIcon', 'onSave', 'data-id'];
const matching = (...globs) => NAMES.filter(nameMatcher(globs));

test('a star stands for any run of characters, dots included', (t) => {
  t.deepEqual(matching('Icon*'), ['Icon', 'IconHome', 'Icons.Home']);
  t.deepEqual(matching('*'), NAMES);
});

test('a name need fit only one of the globs', (t) => {
  t.deepEqual(matching('?*Icon', '**-**'), ['HomeIcon', 'data-id']);
});

test('braces, classes and negation work', (t) => {
  t.deepEqual(matching('{on,data}*'), ['onSave', 'data-id']);
  t.deepEqual(matching('[!A-Z]*'), ['onSave', 'data-id']);
  t.deepEqual(matching('!*Icon*'), ['onSave', 'data-id']);
});

test('no glob, and an empty one, fit nothing', (t) => {
  t.deepEqual(matching(), []);
  t.deepEqual(matching(''), []);
});
