// Model-labelled inputs for faults that users have reported of React linters, and for telling components from helpers.
// A case gives the `lines` that have a finding, or the results of fixing that are right, in `fixedOneOf`.
// With `preset`, its rule runs as that preset sets it.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { lintText } from '#src/index.js';

for (const set of ['reported', 'components', 'found']) {
  const cases = JSON.parse(readFileSync(new URL(`../fixtures/cases/${set}.json`, import.meta.url), 'utf8'));
  for (const { id, rule, code, options, preset, settings, filename, lines, fixedOneOf, why } of cases) {
    test(`${set}: ${id}`, async (t) => {
      const rules = preset ? { extends: [preset] } : { rules: { [rule]: ['error', ...(options ?? [])] } };
      const config = { ...rules, settings: { react: { version: '19.0.0' }, ...settings } };
      const { messages } = await lintText(code, { filename, config });
      t.false(messages.some((message) => message.fatal));
      const own = messages.filter(({ ruleId }) => ruleId === rule);
      if (lines) t.deepEqual([...new Set(own.map((message) => message.line))], lines, why);
      if (!fixedOneOf) return;
      const { output = code } = await lintText(code, { filename, config, fix: true });
      t.true(fixedOneOf.includes(output), `${why}\n${output}`);
    });
  }
}
