// Model-labelled inputs for faults that users have reported of React linters, and for telling components from helpers.
// A case gives the `lines` that have a finding, or the results of fixing that are right, in `fixedOneOf`.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { lintWith } from '../support/rule-tests.js';

for (const set of ['reported', 'components']) {
  const cases = JSON.parse(readFileSync(new URL(`../fixtures/cases/${set}.json`, import.meta.url), 'utf8'));
  for (const { id, rule, code, options, settings, filename, lines, fixedOneOf, why } of cases) {
    test(`${set}: ${id}`, async (t) => {
      const { messages, output = code } = await lintWith(rule, code, { options, settings, filename, fix: !lines });
      t.false(messages.some((message) => message.fatal));
      if (lines) t.deepEqual([...new Set(messages.map((message) => message.line))], lines, why);
      else t.true(fixedOneOf.includes(output), `${why}\n${output}`);
    });
  }
}
