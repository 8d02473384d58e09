import test from 'ava';
import { carryFixes } from '#src/engine/drivers/git/carry-fixes.js';
import { seeded } from '../../../support/seeded.js';

test('keeps every edit and every line end of the other text, on random changes', (t) => {
  for (let seed = 1; seed <= 300; seed++) {
    const { pick, some } = seeded(seed);
    let count = 0;
    const line = (end = pick(['\n', '\r\n'])) => `${count++}${end}`;
    // Each part is a piece of the unfixed, the fixed, the other and the expected text.
    const same = (text = line()) => [text.replace('\r', ''), text.replace('\r', ''), text, text];
    const fix = (end = pick(['\n', '\r\n'])) => {
      const [old, now] = [line(end), some(0, 3, () => line(end)).join('')];
      return [old.replace('\r', ''), now.replaceAll('\r', ''), old, now];
    };
    const edit = () => {
      const [old, now] = [some(0, 2, () => line('\n')).join(''), some(0, 2, () => line()).join('')];
      return [old, old, now, now];
    };
    const parts = [...some(1, 6, () => [pick([fix, edit])(), same()]).flat(), same(pick(['', 'end']))];
    const [unfixed, fixed, other, expected] = [0, 1, 2, 3].map((i) => parts.map((part) => part[i]).join(''));
    t.is(carryFixes(unfixed, fixed, other), expected, `seed ${seed}`);
  }
});

test('refuses where a fix touches or adjoins an edit', (t) => {
  for (const other of ['a\nx\nc\n', 'x\nb\nc\n', 'a\nb\nx\nc\n', 'a\nc\n'])
    t.is(carryFixes('a\nb\nc\n', 'a\nB\nc\n', other), null);
});
